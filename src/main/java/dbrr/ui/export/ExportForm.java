package dbrr.ui.export;

import dbrr.plot.PlotView;
import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.NamedCurve;
import dbrr.plot.export.ImageFormat;
import dbrr.plot.export.Palette;
import dbrr.text.Unit;
import dbrr.ui.widget.Choice;
import dbrr.ui.widget.EntryField;
import dbrr.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The export dialog's controls, each tied to one of the settings. */
final class ExportForm {

    private final ExportSettings settings;
    private final ObjectProperty<PlotView> view;
    private final List<EntryField> fields = new ArrayList<>();
    private final List<Runnable> displays = new ArrayList<>();
    private final FlowPane curves = Widgets.withId(new FlowPane(), "image-curves");
    private List<Object> offered = List.of();

    ExportForm(ExportSettings settings, ObjectProperty<PlotView> view) {
        this.settings = settings;
        this.view = view;
    }

    /** Shows the settings as they are, in place of anything refused. */
    void display() {
        displays.forEach(Runnable::run);
    }

    /** Takes what has been typed, and tells whether all of it was accepted. */
    boolean commit() {
        return fields.stream().filter(field -> field.getParent().isVisible()).allMatch(EntryField::commit);
    }

    /** The plot, its format, colours and size. */
    Node file() {
        Choice<ExportSettings.Preset> preset =
                new Choice<>("Size", List.of(ExportSettings.Preset.values()), each -> each.title, settings::choose);
        displays.add(() -> preset.display(settings.preset()));
        // A list does not take a new value while it is reporting the user's choice.
        settings.onChanged(() -> Platform.runLater(() -> preset.display(settings.preset())));
        EntryField height = length(
                "height",
                "Height",
                "The height on paper. Leave it empty for one that suits the plot.",
                settings.height,
                true);
        height.setPrompt("automatic");
        Node onPaper = Widgets.column(
                length("width", "Width", "The width on paper, such as 3.5 in or 89 mm.", settings.width, false),
                height,
                number(
                        "font",
                        "Font size",
                        "The size of the axes' lettering. Lines and markers follow it.",
                        settings.font,
                        "pt",
                        ExportSettings::font),
                number(
                        "dpi",
                        "Resolution",
                        "The resolution of a PNG, and of the 3D surface in SVG and PDF.",
                        settings.dpi,
                        "dpi",
                        ExportSettings::dpi));
        Node inPixels = Widgets.column(
                number(
                        "pixel-width",
                        "Width",
                        "The width at a scale of 1×.",
                        settings.pixelWidth,
                        "px",
                        ExportSettings::pixels),
                number(
                        "pixel-height",
                        "Height",
                        "The height at a scale of 1×.",
                        settings.pixelHeight,
                        "px",
                        ExportSettings::pixels),
                list(
                        "scale",
                        "Scale",
                        "Multiplies the number of pixels, without changing the layout.",
                        ExportSettings.SCALES,
                        factor -> factor + "×",
                        settings.scale));
        return Widgets.column(
                list("plot", "Plot", "The plot to export.", List.of(PlotView.values()), PlotView::title, view),
                list(
                        "format",
                        "Format",
                        "SVG and PDF stay sharp at any size, and their text can be edited.",
                        List.of(ImageFormat.values()),
                        Enum::name,
                        settings.format),
                list(
                        "palette",
                        "Colours",
                        "In black and white, dashes and markers tell the curves apart.",
                        List.of(Palette.values()),
                        ExportForm::title,
                        settings.palette),
                Widgets.captioned(
                        "Size",
                        "Choose the size of a journal's column or page, the size of a slide, or a size in pixels.",
                        Widgets.withId(preset, "image-preset")),
                Widgets.shownWhen(onPaper, settings.inPixels.not()),
                Widgets.shownWhen(inPixels, settings.inPixels));
    }

    /** What the figure shows. */
    Node parts() {

        return Widgets.styled(
                new FlowPane(
                        check(Part.CAPTION, "Caption", "Describe the design in a line under the plot."),
                        check(
                                Part.NOTES,
                                "Notes",
                                "Keep the remarks under the legend, such as how far to trust an estimate."),
                        check(
                                Part.DESIGN,
                                "Design",
                                "Draw the design. Without it, a pattern or a frequency response shows only the pins."),
                        check(Part.CURSOR, "Cursor", "Mark the design: a line across a sweep, or a ring on the map."),
                        check(Part.TARGET, "Target", "Draw the target's level, if there is a target."),
                        check(Part.PINS, "Pins", "Draw the pinned designs too."),
                        check(
                                Part.INFINITE,
                                "Infinite antenna",
                                "Beside a disc's curves, draw those of the infinite antenna."),
                        check(
                                Part.LANDMARKS,
                                "Materials",
                                "Mark the paper's materials, the ordinary ones and wire media on the map.")),
                "check-boxes");
    }

    /** A check box for each curve that has been {@link #offer offered}. */
    Node curves() {
        return curves;
    }

    /** Lists the curves of the plot that is being exported. */
    void offer(List<NamedCurve> named) {
        List<Object> next = List.of(view.get(), named);
        if (!next.equals(offered)) {
            offered = next;
            curves.getChildren().clear();
            for (NamedCurve curve : named) {
                CheckBox box =
                        Widgets.checkBox(curve.label(), "Draw this in the figure.", settings.shows(view.get(), curve));
                box.setMnemonicParsing(false);
                curves.getChildren().add(Widgets.withId(box, "image-curve-" + curve.id()));
            }
        }
    }

    /** The limits of the axes, which each plot has its own of. */
    Node limits() {
        List<String> axes = List.of("x axis", "y axis", "y2 axis");
        VBox rows = Widgets.column();
        for (int axis = 0; axis < axes.size(); axis++) {
            rows.getChildren()
                    .add(Widgets.row(
                            Widgets.styled(limit(2 * axis, axes.get(axis) + " from"), "limit-from"),
                            Widgets.styled(limit(2 * axis + 1, "to"), "limit-to")));
        }
        return rows;
    }

    private EntryField limit(int index, String caption) {
        String name = ExportSettings.LIMITS.get(index);
        EntryField field = new EntryField(
                "image-" + name,
                caption,
                "Where the axis " + (index % 2 == 0 ? "begins" : "ends") + ". "
                        + (name.startsWith("y2")
                                ? "It is the right-hand axis, or that of the second panel."
                                : "A frequency needs its unit."),
                text -> settings.limits(view.get()).get(index).set(text.strip()));
        field.setPrompt("automatic");
        HBox.setHgrow(field, Priority.ALWAYS);
        return follow(
                field,
                view,
                () -> field.display(settings.limits(view.get()).get(index).get()));
    }

    private EntryField length(String id, String caption, String meaning, StringProperty setting, boolean optional) {
        Supplier<Unit> unit =
                () -> (setting.get().isEmpty() ? settings.width : setting).get().endsWith("in") ? Unit.IN : Unit.MM;
        EntryField field = entry(
                id,
                caption,
                meaning,
                setting,
                text -> optional && text.isBlank() ? "" : ExportSettings.length(text, unit.get()));
        Runnable show = () ->
                field.display(setting.get().replaceFirst(" .*", ""), unit.get().symbol());
        return follow(field, setting.concat(settings.width), show);
    }

    private EntryField number(
            String id,
            String caption,
            String meaning,
            StringProperty setting,
            String unit,
            UnaryOperator<String> read) {
        EntryField field = entry(id, caption, meaning, setting, read);
        return follow(field, setting, () -> field.display(setting.get(), unit));
    }

    private static EntryField entry(
            String id, String caption, String meaning, StringProperty setting, UnaryOperator<String> read) {
        return new EntryField("image-" + id, caption, meaning, text -> setting.set(read.apply(text)));
    }

    private EntryField follow(EntryField field, ObservableValue<?> source, Runnable show) {
        fields.add(field);
        displays.add(show);
        // The listener alone would not keep a derived value from being collected.
        field.setUserData(source);
        source.addListener((property, before, now) -> show.run());
        return field;
    }

    private static <T> Node list(
            String id, String caption, String meaning, List<T> items, Function<T, String> text, Property<T> setting) {
        Choice<T> list = new Choice<>(caption, items, text, setting::setValue);
        setting.subscribe(value -> list.display(value));
        return Widgets.captioned(caption, meaning, Widgets.withId(list, "image-" + id));
    }

    private Node check(Part part, String text, String meaning) {
        Node box = Widgets.checkBox(text, meaning, settings.shows(part));
        box.disableProperty().bind(view.map(shown -> !shown.definition().draws(part)));
        return Widgets.withId(box, "image-" + ExportSettings.key(part));
    }

    private static String title(Palette palette) {
        return switch (palette) {
            case COLOUR -> "Colour on white";
            case BLACK_AND_WHITE -> "Black and white";
            case DARK -> "Colour on dark";
        };
    }
}

package dbrr.ui.export;

import dbrr.plot.PlotView;
import dbrr.plot.chart.AxisLimits;
import dbrr.plot.chart.ChartLook;
import dbrr.plot.chart.ChartLook.Part;
import dbrr.plot.chart.NamedCurve;
import dbrr.plot.export.ImageFormat;
import dbrr.plot.export.ImageOptions;
import dbrr.plot.export.PageSize;
import dbrr.plot.export.Palette;
import dbrr.plot.export.PixelSize;
import dbrr.plot.export.PrintSize;
import dbrr.plot.view.ViewData;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.Numbers;
import dbrr.text.Unit;
import dbrr.ui.files.Preferences;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What the export dialog remembers, between its openings and between starts. Numbers are kept as text. */
final class ExportSettings {
    /** Ready-made sizes. The columns are those of IEEE journals, and the slide is 1920 by 1080 pixels. */
    enum Preset {
        ONE_COLUMN("One column", "3.5 in", "", "8", "600"),
        TWO_COLUMNS("Two columns", "7.16 in", "4 in", "8", "600"),
        SLIDE("Slide", "10 in", "5.625 in", "16", "192"),
        CUSTOM("Another size on paper", "", "", "", ""),
        PIXELS("In pixels", "", "", "", "");

        final String title;
        private final String width;
        private final String height;
        private final String font;
        private final String dpi;

        Preset(String title, String width, String height, String font, String dpi) {
            this.title = title;
            this.width = width;
            this.height = height;
            this.font = font;
            this.dpi = dpi;
        }

        private List<String> texts() {
            return List.of(width, height, font, dpi);
        }
    }

    static final List<String> LIMITS = List.of("x-min", "x-max", "y-min", "y-max", "y2-min", "y2-max");

    final ObjectProperty<ImageFormat> format = new SimpleObjectProperty<>(ImageFormat.PNG);
    final ObjectProperty<Palette> palette = new SimpleObjectProperty<>(Palette.COLOUR);
    final BooleanProperty inPixels = new SimpleBooleanProperty();
    private final Map<Part, BooleanProperty> parts = new EnumMap<>(Part.class);

    /** A number, a space and a unit. */
    final StringProperty width = new SimpleStringProperty(Preset.ONE_COLUMN.width);

    /** As the width, or empty for the usual share of it. */
    final StringProperty height = new SimpleStringProperty(Preset.ONE_COLUMN.height);

    final StringProperty font = new SimpleStringProperty(Preset.ONE_COLUMN.font);
    final StringProperty dpi = new SimpleStringProperty(Preset.ONE_COLUMN.dpi);
    final StringProperty pixelWidth = new SimpleStringProperty(Integer.toString(PixelSize.USUAL.width()));
    final StringProperty pixelHeight = new SimpleStringProperty(Integer.toString(PixelSize.USUAL.height()));
    final ObjectProperty<Integer> scale = new SimpleObjectProperty<>((int) PixelSize.USUAL.scale());

    static final List<Integer> SCALES = List.of(1, 2, 3, 4);

    private final Map<PlotView, List<StringProperty>> limits = new EnumMap<>(PlotView.class);
    /** The curves that are drawn. They differ from design to design, so they are not kept between starts. */
    private final Map<List<Object>, BooleanProperty> curves = new HashMap<>();

    private final List<Runnable> listeners = new ArrayList<>();
    private final List<Property<?>> all = new ArrayList<>(
            List.of(format, palette, inPixels, width, height, font, dpi, pixelWidth, pixelHeight, scale));

    ExportSettings(Preferences preferences) {
        preferences.keepChoice("export.format", format, List.of(ImageFormat.values()), Enum::name);
        preferences.keepChoice("export.palette", palette, List.of(Palette.values()), Enum::name);
        preferences.keepChoice("export.scale", scale, SCALES, String::valueOf);
        preferences.keepFlag("export.inPixels", inPixels);
        for (Part part : Part.values()) {
            // Left out at the next start, with its pins gone, the design would leave most plots empty.
            if (part != Part.DESIGN) {
                preferences.keepFlag("export." + key(part), shows(part));
            }
            all.add(shows(part));
        }
        preferences.keep("export.width", width, text -> length(text, Unit.IN), Function.identity());
        preferences.keep(
                "export.height", height, text -> text.isBlank() ? "" : length(text, Unit.IN), Function.identity());
        preferences.keep("export.font", font, ExportSettings::font, Function.identity());
        preferences.keep("export.dpi", dpi, ExportSettings::dpi, Function.identity());
        preferences.keep("export.pixelWidth", pixelWidth, ExportSettings::pixels, Function.identity());
        preferences.keep("export.pixelHeight", pixelHeight, ExportSettings::pixels, Function.identity());
        for (PlotView view : PlotView.values()) {
            List<StringProperty> ends = new ArrayList<>();
            for (String name : LIMITS) {
                StringProperty end = new SimpleStringProperty("");
                preferences.keep("export." + view.id() + "." + name, end, Function.identity(), Function.identity());
                ends.add(end);
            }
            limits.put(view, ends);
            all.addAll(ends);
        }
    }

    /** A typed length as it is kept: in inches if it was given in them, and otherwise in millimetres. */
    static String length(String text, Unit bare) {
        double metres = PrintSize.checkSide(Numbers.lengthMetres(text, bare));
        boolean inches = Numbers.hasUnit(text) ? text.toLowerCase(Locale.ROOT).contains("in") : bare == Unit.IN;
        Unit unit = inches ? Unit.IN : Unit.MM;
        return Numbers.text(metres, unit) + " " + unit.symbol();
    }

    static String font(String text) {
        return Numbers.text(PrintSize.parseFont(text));
    }

    static String dpi(String text) {
        return Numbers.text(PrintSize.parseDpi(text));
    }

    static String pixels(String text) {
        long count = Numbers.whole(text);
        if (count < 1 || count > PageSize.MAX_PIXELS_A_SIDE) {
            throw new InvalidInputException(
                    "A side has from 1 to " + PageSize.MAX_PIXELS_A_SIDE + " pixels, not " + count + ".");
        }
        return Long.toString(count);
    }

    void onChanged(Runnable action) {
        listeners.add(action);
        all.forEach(setting -> setting.addListener((property, before, now) -> action.run()));
    }

    /** In the order of {@link #LIMITS}. */
    List<StringProperty> limits(PlotView view) {
        return Objects.requireNonNull(limits.get(view));
    }

    Preset preset() {
        List<String> present = List.of(width.get(), height.get(), font.get(), dpi.get());
        return inPixels.get()
                ? Preset.PIXELS
                : Stream.of(Preset.values())
                        .filter(preset -> preset.texts().equals(present))
                        .findFirst()
                        .orElse(Preset.CUSTOM);
    }

    void choose(Preset preset) {
        inPixels.set(preset == Preset.PIXELS);
        if (!preset.width.isEmpty()) {
            width.set(preset.width);
            height.set(preset.height);
            font.set(preset.font);
            dpi.set(preset.dpi);
        }
    }

    /** Throws {@link InvalidInputException} if the settings do not go together. */
    ImageOptions options(PlotView view, ViewData data) {
        List<String> ends = limits(view).stream().map(StringProperty::get).toList();
        AxisLimits axes = new AxisLimits(
                new AxisLimits.Ends(ends.get(0), ends.get(1)),
                new AxisLimits.Ends(ends.get(2), ends.get(3)),
                new AxisLimits.Ends(ends.get(4), ends.get(5)));
        Set<Part> omitted = EnumSet.allOf(Part.class);
        omitted.removeIf(part -> shows(part).get());
        Set<String> omittedCurves = data.namedCurves().stream()
                .filter(curve -> !shows(view, curve).get())
                .map(NamedCurve::id)
                .collect(Collectors.toSet());
        PageSize size = size(view.definition().printShape(data.design()));
        return new ImageOptions(format.get(), size, palette.get(), new ChartLook(omitted, omittedCurves, axes));
    }

    BooleanProperty shows(PlotView view, NamedCurve curve) {
        return curves.computeIfAbsent(List.of(view, curve.id(), curve.label()), any -> {
            BooleanProperty shown = new SimpleBooleanProperty(true);
            shown.addListener((property, before, now) -> listeners.forEach(Runnable::run));
            return shown;
        });
    }

    BooleanProperty shows(Part part) {
        return parts.computeIfAbsent(part, any -> new SimpleBooleanProperty(true));
    }

    static String key(Part part) {
        return part.name().toLowerCase(Locale.ROOT);
    }

    private PageSize size(double shape) {
        if (inPixels.get()) {
            return new PixelSize(Integer.parseInt(pixelWidth.get()), Integer.parseInt(pixelHeight.get()), scale.get());
        }
        double metres = Numbers.lengthMetres(width.get());
        return new PrintSize(
                metres,
                height.get().isEmpty() ? PrintSize.heightFor(metres, shape) : Numbers.lengthMetres(height.get()),
                Numbers.real(font.get()),
                Numbers.real(dpi.get()));
    }
}

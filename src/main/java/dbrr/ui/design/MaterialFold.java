package dbrr.ui.design;

import dbrr.solver.Design;
import dbrr.solver.material.Material;
import dbrr.text.material.MaterialModels;
import dbrr.ui.importing.MaterialImport;
import dbrr.ui.session.Session;
import dbrr.ui.session.StackEdits;
import dbrr.ui.session.WireBuilder;
import dbrr.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TitledPane;

/** The fold that holds the material models. Its title names whatever departs from a constant, lossless slab. */
final class MaterialFold extends TitledPane {
    /** As much as the narrowest column holds, up to a space. A fold does not wrap its own title, but widens the panel. */
    private static final Pattern LINE = Pattern.compile("(.{1,23})(?: |$)");

    MaterialFold(Session session, MaterialImport materials) {
        setId("material");
        setAnimated(false);

        Widgets.explained(this, "Loss, dispersion, measured tables, and separate values along z.");
        expandedProperty().bindBidirectional(session.settings().materialOpen);
        Runnable fill = () -> {
            if (isExpanded() && getContent() == null) {
                setContent(Widgets.column(
                        new MaterialEditor(session, materials),
                        new PassivityNote(session),
                        wiresLink(session),
                        coverLink(session)));
            }
        };
        expandedProperty().addListener((property, before, open) -> {
            fill.run();
            if (open) {
                Platform.runLater(() -> Widgets.scrollTo(this));
            }
        });
        fill.run();
        session.watchAtReadingPace(project -> setText(title(project.design())));
    }

    private static Hyperlink wiresLink(Session session) {
        Hyperlink link = Widgets.explained(
                new Hyperlink("Build it from wires"),
                "Turns a slab with μᵣ = 1 and εᵣ between 0 and 1 into the nearest resonant antenna of wires, and pins the slab beside it.");
        link.setOnAction(event -> new WireBuilder(session).buildFromWires());
        return Widgets.withId(link, "build-wires");
    }

    private static Hyperlink coverLink(Session session) {
        Hyperlink link = Widgets.explained(
                new Hyperlink("Add a cover"), "Lays a ceramic cover on the slab, which makes it a stack of layers.");
        link.setOnAction(event -> new StackEdits(session).addCover());
        return Widgets.withId(link, "add-cover-link");
    }

    private static String title(Design design) {
        List<String> traits = new ArrayList<>();
        if (!design.isLossless()) {
            traits.add("lossy");
        }
        Stream.of(Component.values())
                .map(component -> component.material(design))
                .filter(Material::isDispersive)
                .map(MaterialModels::title)
                .distinct()
                .forEach(traits::add);
        if (!design.isIsotropic()) {
            traits.add("uniaxial");
        }
        String title = traits.isEmpty() ? "Material model" : "Material: " + String.join(", ", traits);
        return LINE.matcher(title).results().map(line -> line.group(1)).collect(Collectors.joining("\n"));
    }
}

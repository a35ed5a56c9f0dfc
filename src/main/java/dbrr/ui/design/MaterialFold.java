package dbrr.ui.design;

import dbrr.solver.Design;
import dbrr.solver.material.Material;
import dbrr.text.material.MaterialModels;
import dbrr.ui.importing.MaterialImport;
import dbrr.ui.model.Component;
import dbrr.ui.session.Session;
import dbrr.ui.session.StackEdits;
import dbrr.ui.session.WireBuilder;
import dbrr.ui.widget.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TitledPane;

/** The fold that holds the material models. Its title names whatever departs from a constant, lossless slab. */
final class MaterialFold extends TitledPane {
    /** As much as the narrowest column holds, up to a space. A fold does not wrap its own title, but widens the panel. */
    private static final Pattern LINE = Pattern.compile("(.{1,23})(?: |$)");

    MaterialFold(Session session, MaterialImport materials) {
        setId("material");

        Widgets.explained(this, "Loss, dispersion, measured tables, and separate values along z.");
        Widgets.fillWhenOpen(this, session.settings().materialOpen, () -> content(session, materials));
        session.watchAtReadingPace(project -> setText(title(project.design())));
    }

    private static Node content(Session session, MaterialImport materials) {
        return Widgets.column(
                new MaterialEditor(session, materials),
                new PassivityNote(session),
                Widgets.link(
                        "build-wires",
                        "Build it from wires",
                        "Turns a slab with μᵣ = 1 and εᵣ between 0 and 1 into the nearest resonant antenna of wires, and pins the slab beside it.",
                        new WireBuilder(session)::buildFromWires),
                Widgets.link(
                        "add-cover-link",
                        "Add a cover",
                        "Lays a ceramic cover on the slab, which makes it a stack of layers.",
                        new StackEdits(session)::addCover));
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

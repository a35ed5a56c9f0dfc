package dbrr.cli.options;

import dbrr.cli.console.Console;
import dbrr.io.project.DesignFile;
import dbrr.io.project.Examples;
import dbrr.io.project.Project;
import dbrr.io.table.column.Parameter;
import dbrr.solver.Design;
import dbrr.solver.Source;
import dbrr.solver.Wires;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.DiameterText;
import dbrr.text.DipoleText;
import dbrr.text.Names;
import dbrr.text.Numbers;
import dbrr.text.WiresText;
import dbrr.text.stack.StackText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The design that a command works on: a file or an example, and options that override it. */
public final class DesignOptions {
    @Parameters(index = "0+", arity = "0..1", paramLabel = "DESIGN.dbrr", description = "A design file to start from.")
    @Nullable
    String file;

    @Option(names = "--example", paramLabel = "NAME", description = "An example to start from; see dbrr examples.")
    @Nullable
    public String example;

    @Option(
            names = "--eps",
            paramLabel = "MATERIAL",
            description = {
                "Relative permittivity (default 0.0506). One of:",
                "0.0506 or 0.0506-0.001j (loss is negative)",
                "drude:fp=19.49GHz,fc=20MHz,inf=1",
                "lorentz:f0=8GHz,fp=6GHz,fc=2MHz,inf=1",
                "table:FILE"
            })
    @Nullable
    String eps;

    @Option(names = "--mu", paramLabel = "MATERIAL", description = "Relative permeability (default 1).")
    @Nullable
    String mu;

    @Option(names = "--eps-z", paramLabel = "MATERIAL", description = "Permittivity along z (default as in the plane).")
    @Nullable
    String epsZ;

    @Option(names = "--mu-z", paramLabel = "MATERIAL", description = "Permeability along z (default as in the plane).")
    @Nullable
    String muZ;

    @Option(
            names = "--wires",
            paramLabel = "LIST",
            description = {
                "Layers of wires in place of the materials and the thickness:",
                "period=8.65mm,radius=0.25mm,layers=4",
                "and optionally spacing=LENGTH (default the period), first=LENGTH (default half the spacing) and"
                        + " conductivity=copper or S/m (default perfect)."
            })
    @Nullable
    String wires;

    @Option(
            names = "--dipole",
            paramLabel = "LIST",
            description = {
                "A real dipole among the wires, at --source-height; or none (default):",
                "length=11.2mm",
                "and optionally radius=LENGTH (default the wires') and impedance=50ohm (that of its line)."
            })
    @Nullable
    String dipole;

    @Option(
            names = "--stack",
            paramLabel = "LIST",
            description = {
                "Layers and sheets from the ground up, in place of the materials and the thickness:",
                "\"layer h=15mm; layer h=2.35mm eps=10.2\"",
                "An item is layer h= [eps= mu= eps-z= mu-z=], sheet [r=2ohm l=1.2nH c=0.1pF], patches period= gap=, or mesh period= width=."
            })
    @Nullable
    String stack;

    @Option(
            names = "--aperture",
            paramLabel = "DIAMETER",
            description = "The antenna's diameter, as a length or as in 12lambda0, up to 1000 λ0; or none (default).")
    @Nullable
    String aperture;

    @Option(
            names = "--freq",
            paramLabel = "FREQUENCY",
            description = "The design frequency, with its unit (default 20GHz).")
    @Nullable
    String freq;

    @Option(
            names = "--thickness",
            paramLabel = "LENGTH",
            description = "The slab's thickness, with its unit, such as 33.32mm.")
    @Nullable
    String thickness;

    @Option(
            names = "--h-over-lambda1",
            paramLabel = "X",
            description = "Thickness in slab wavelengths (default 0.5 if η ≥ 1, else 0.25).")
    @Nullable
    String hOverLambda1;

    @Option(
            names = "--source",
            paramLabel = "KIND",
            description = "electric or magnetic (default electric if η ≥ 1, else magnetic).")
    @Nullable
    String source;

    @Option(
            names = "--source-height",
            paramLabel = "X",
            description =
                    "Height of the electric dipole over h, in (0, 1] (default 0.5; among wires, the strongest gap; in a stack, the middle of the lowest layer).")
    @Nullable
    String sourceHeight;

    public boolean hasOverrides() {
        return Stream.of(
                        eps,
                        mu,
                        epsZ,
                        muZ,
                        freq,
                        thickness,
                        hOverLambda1,
                        source,
                        sourceHeight,
                        wires,
                        dipole,
                        stack,
                        aperture)
                .anyMatch(Objects::nonNull);
    }

    public Optional<Path> path() {
        return Arguments.optional("The design file", file, Arguments::path);
    }

    public Design design(Console console) throws IOException {
        return project(console).design();
    }

    /** Once the design is changed, a file's title and description no longer hold; its pins and view still do. */
    public Project project(Console console) throws IOException {
        Optional<Project> start = start(console);
        if (start.isPresent() && !hasOverrides()) {
            return start.get();
        }
        Design design = override(start.map(Project::design), console);
        start.ifPresent(before -> noteRescaling(before.design(), design, console));
        if (sourceHeight != null && design.source() == Source.MAGNETIC) {
            console.note("The source is the magnetic dipole, on the ground, so --source-height has no effect."
                    + " It applies with --source electric.");
        }
        Project changed = Project.of(design)
                .withPins(start.map(Project::pins).orElseGet(List::of))
                .withTarget(start.flatMap(Project::target));
        return start.flatMap(Project::view).map(changed::withView).orElse(changed);
    }

    /** Someone who tries a saved slab at another frequency may not expect it to be cut anew. */
    private void noteRescaling(Design before, Design after, Console console) {
        if (after.holdsHOverLambda1() && hOverLambda1 == null && after.thicknessMetres() != before.thicknessMetres()) {
            console.note("This design holds h/λ1, so its thickness is now "
                    + Numbers.lengthText(after.thicknessMetres()) + ". To keep the same slab, add --thickness "
                    + Numbers.lengthText(before.thicknessMetres()) + ".");
        }
    }

    private Optional<Project> start(Console console) throws IOException {
        Arguments.requireAtMostOne("a design file", file, "--example", example);
        Optional<Path> path = path();
        return path.isPresent()
                ? Optional.of(DesignFile.read(path.get(), console::note))
                : Arguments.optional(
                        "--example", example, name -> Examples.named(name).project());
    }

    private Design override(Optional<Design> start, Console console) {
        Arguments.requireAtMostOne("--thickness", thickness, "--h-over-lambda1", hOverLambda1);
        Arguments.requireAtMostOne("--wires", wires, "--stack", stack);
        Arguments.requireAtMostOne("--dipole", dipole, "--stack", stack);
        Design.Builder builder = start.map(Design::toBuilder).orElseGet(Design::builder);
        set("--freq", freq, text -> builder.frequencyHz(Numbers.frequencyHz(text)));
        double hertz = freq == null ? builder.build().frequencyHz() : Numbers.frequencyHz(freq);
        TypedMaterials materials = new TypedMaterials(console);
        materials.readSlab(eps, mu, epsZ, muZ, OptionalDouble.of(hertz)).forEach((parameter, material) -> {
            switch (parameter) {
                case EPS -> builder.eps(material);
                case MU -> builder.mu(material);
                case EPS_Z -> builder.epsZ(material);
                case MU_Z -> builder.muZ(material);
            }
        });
        set("--thickness", thickness, text -> builder.thicknessMetres(Numbers.lengthMetres(text)));
        set("--h-over-lambda1", hOverLambda1, text -> builder.hOverLambda1(Numbers.real(text)));
        // The old dipole need not fit the new wires if it is about to be replaced.
        Optional<Wires> given = Arguments.optional(
                "--wires",
                wires,
                text -> WiresText.changed(text, dipole == null ? start : start.map(DipoleText::removed)));
        given.ifPresent(builder::wires);
        set("--dipole", dipole, text -> builder.wires(DipoleText.applied(text, given, start)));
        set(
                "--stack",
                stack,
                text -> builder.antenna(StackText.parse(
                        text,
                        (setting, value) -> materials.read(value, Names.parse(setting, Parameter.values()), hertz))));
        set("--source", source, text -> builder.source(Names.parse(text, Source.values())));
        set("--source-height", sourceHeight, text -> builder.sourceHeight(Numbers.real(text)));
        Design design = builder.build();
        if (aperture != null && aperture.isBlank()) {
            throw new InvalidInputException("--aperture: The value is empty: give a diameter, or none.");
        }
        return Arguments.optional(
                        "--aperture",
                        aperture,
                        text -> DiameterText.applied(design, DiameterText.parse(text, design, Numbers::lengthMetres)))
                .orElse(design);
    }

    private static void set(String option, @Nullable String text, Function<String, Design.Builder> setter) {
        if (text != null) {
            Arguments.value(option, text, setter);
        }
    }
}

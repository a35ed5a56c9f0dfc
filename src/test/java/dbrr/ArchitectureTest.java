package dbrr;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noCodeUnits;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.properties.HasOwner;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dbrr.plot.draw.CanvasSurface;
import dbrr.solver.Antenna;
import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;
import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.renderer.Renderer;
import java.util.Set;
import javafx.scene.canvas.GraphicsContext;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dbrr");

    @Test
    void dependenciesRunOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("main")
                .definedBy("dbrr")
                .layer("ui")
                .definedBy("dbrr.ui..")
                .layer("cli")
                .definedBy("dbrr.cli..")
                .layer("plot")
                .definedBy("dbrr.plot..")
                .layer("io")
                .definedBy("dbrr.io..")
                .layer("report")
                .definedBy("dbrr.report..")
                .layer("text")
                .definedBy("dbrr.text..")
                .layer("solver")
                .definedBy("dbrr.solver..")
                .whereLayer("ui")
                .mayOnlyAccessLayers("plot", "io", "report", "text", "solver")
                .whereLayer("cli")
                .mayOnlyAccessLayers("plot", "io", "report", "text", "solver")
                .whereLayer("plot")
                .mayOnlyAccessLayers("report", "text", "solver")
                .whereLayer("io")
                .mayOnlyAccessLayers("report", "text", "solver")
                .whereLayer("report")
                .mayOnlyAccessLayers("text", "solver")
                .whereLayer("text")
                .mayOnlyAccessLayers("solver")
                .whereLayer("solver")
                .mayNotAccessAnyLayer()
                .ensureAllClassesAreContainedInArchitecture()
                .because("each layer must be usable and testable without those above it")
                .check(SOURCE);
    }

    @Test
    void solverNeedsOnlyCommonsMath() {
        classes()
                .that()
                .resideInAPackage("dbrr.solver..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dbrr.solver..",
                        "java.lang..",
                        "java.math",
                        "java.util..",
                        "org.apache.commons.math3..",
                        "org.jspecify..")
                .because("it ships as a library of its own, with no JavaFX and no I/O")
                .check(SOURCE);
    }

    @Test
    void solverHasNoMutableGlobalState() {
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAPackage("dbrr.solver..")
                .and()
                .areStatic()
                .should()
                .beFinal()
                .because("any number of threads solve at once")
                .check(SOURCE);
    }

    @Test
    void solverInternalsStayInside() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dbrr.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dbrr.solver.internal..")
                .because("they may change in any release")
                .check(SOURCE);
        DescribedPredicate<JavaClass> internal = JavaClass.Predicates.resideInAPackage("dbrr.solver.internal..");
        noCodeUnits()
                .that(DescribedPredicate.<JavaCodeUnit>describe(
                        "mention an internal type",
                        unit -> unit.getAllInvolvedRawTypes().stream().anyMatch(internal)))
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackage("dbrr.solver.internal..")
                .should()
                .bePublic()
                .because("what is public must stay compatible")
                .check(SOURCE);
    }

    @Test
    void onlyAKindAndItsRegistrationsAskWhichKindADesignHas() {
        DescribedPredicate<JavaAccess<?>> asksTheKind = DescribedPredicate.describe(
                "a kind of antenna",
                access -> (access.getTargetOwner().isEquivalentTo(Design.class)
                                && Set.of("wires", "equivalentEpsR", "stack").contains(access.getName()))
                        || (access.getTargetOwner().isEquivalentTo(Antenna.Kind.class)
                                && access.getName().matches("[A-Z]+|ordinal")));
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.\\w*(Slab|Wire|Dipole|Stack)\\w*(\\$.*)?")
                .and()
                .resideOutsideOfPackages(
                        "dbrr.solver",
                        "..slab..",
                        "..wires..",
                        "..fullwave..",
                        "..stack..",
                        "..workshop..",
                        "..drawing..")
                .and()
                .haveNameNotMatching(
                        ".*\\.(Structures|AntennaDescription|AntennaFormat|AntennaControls|KindSwitch)(\\$.*)?")
                .should()
                .accessTargetWhere(asksTheKind)
                .because(
                        "a new kind would silently take another's branch; ask its AntennaDescription or the design's parameters")
                .check(SOURCE);
    }

    @Test
    void onlyPlotKnowsChartFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dbrr.plot..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.fair_acc..")
                .because("its pitfalls are worked around in one place")
                .check(SOURCE);
    }

    @Test
    void packagesHaveNoCycle() {
        slices().matching("(**)")
                .should()
                .beFreeOfCycles()
                .because("each package must be understandable without those that use it")
                .check(SOURCE);
    }

    @Test
    void plotsAreDrawnOnlyThroughThePainter() {
        noClasses()
                .that()
                .resideInAPackage("dbrr.plot..")
                .and()
                .doNotHaveFullyQualifiedName(CanvasSurface.class.getName())
                .and()
                .areNotAssignableTo(Axis.class)
                .and()
                .areNotAssignableTo(Renderer.class)
                .should()
                .dependOnClassesThat()
                .areAssignableTo(GraphicsContext.class)
                .because("what is drawn another way, apart from ChartFX's axes and curves, is missing from exports")
                .check(SOURCE);
    }

    @Test
    void chartsKnowNoAntennas() {
        noClasses()
                .that()
                .resideInAnyPackage("dbrr.plot.draw", "dbrr.plot.axis", "dbrr.plot.curve", "dbrr.plot.chart")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage("dbrr.solver..", "dbrr.report..")
                        .and(DescribedPredicate.not(JavaClass.Predicates.assignableTo(Throwable.class))))
                .because("they must serve any view")
                .check(SOURCE);
    }

    @Test
    void textAndCommandsKnowNothingOfJavaFx() {
        noClasses()
                .that()
                .resideInAnyPackage("dbrr.text..", "dbrr.report..", "dbrr.io..", "dbrr.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .because("commands must start without a display")
                .check(SOURCE);
    }

    @Test
    void refusalsHaveTheirOwnException() {
        noClasses()
                .that()
                .areNotAssignableTo(InvalidInputException.class)
                .should()
                .callConstructorWhere(JavaCall.Predicates.target(HasOwner.Predicates.With.owner(
                        JavaClass.Predicates.equivalentTo(IllegalArgumentException.class))))
                .because("a plain IllegalArgumentException is logged as a fault of the program")
                .check(SOURCE);
        assertThat(SOURCE.stream()
                        .flatMap(type -> type.getCodeUnits().stream())
                        .flatMap(unit -> unit.getTryCatchBlocks().stream())
                        .filter(block -> block.getCaughtThrowables().stream()
                                .anyMatch(caught -> caught.isEquivalentTo(IllegalArgumentException.class)))
                        .filter(block -> block.getAccessesContainedInTryBlock().stream()
                                .anyMatch(access ->
                                        access.getTargetOwner().getName().startsWith("dbrr."))))
                .as("catches around our own code that would take a library's failure for bad input")
                .isEmpty();
    }

    @Test
    void everyPackageDeclaresItsNullness() {
        assertThat(SOURCE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }
}

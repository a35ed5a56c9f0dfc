package dbrr.ui.session;

import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.report.compliance.TargetVerdict;
import dbrr.report.kind.AntennaDescription;
import dbrr.solver.Design;
import dbrr.solver.design.WireEquivalent;
import dbrr.text.Typeset;
import dbrr.text.WiresText;
import dbrr.ui.model.Workspace;
import dbrr.ui.work.Notices.Offer;
import dbrr.ui.work.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns a slab into wires, as one step of undo. */
public final class WireBuilder {

    private record Built(Design wires, boolean missesTarget) {
        static Built of(Design slab, Project project) {
            Design wires = WireEquivalent.of(slab);
            return new Built(
                    wires,
                    project.target()
                            .filter(target ->
                                    !TargetVerdict.of(wires, target).missed().isEmpty())
                            .isPresent());
        }
    }

    private final Session session;
    private final Workspace workspace;

    public WireBuilder(Session session) {
        this.session = session;
        workspace = session.workspace();
    }

    /** Replaces the slab by the nearest resonant wires and pins it, or says why not and what would serve. */
    public void buildFromWires() {
        session.edits()
                .submit(
                        "build",
                        state -> Built.of(state.design(), state.project()),
                        outcome -> outcome.deliver(this::built, this::refused));
    }

    private void refused(String reason) {
        if (workspace.design().wires().isPresent()) {
            session.informOfDesign(reason);
        } else {
            session.informOfDesign(reason, new Offer("Start from other wires", this::startFromOtherWires));
        }
    }

    private void startFromOtherWires() {
        session.edits()
                .submit(
                        "other wires",
                        state -> Built.of(plainSlab(state.design()), state.project()),
                        outcome -> outcome.deliver(this::built, session.notices()::refuse));
    }

    private void built(Built built) {
        Design wires = built.wires();
        String advice =
                built.missesTarget() ? " These wires miss the target; Find a design looks for wires that meet it." : "";
        Design slab = workspace.design();
        List<Pin> pins = new ArrayList<>(workspace.project().pins());
        Optional<Pin> pin =
                pins.stream().filter(old -> old.design().equals(slab)).findFirst();
        if (pin.isEmpty() && pins.size() < Project.MAX_PINS) {
            pin = Optional.of(newPin(slab));
            pins.add(pin.get());
        }
        workspace.set(
                workspace.project().withDesign(wires).withStayOnResonance(true).withPins(pins));
        String words = WiresText.describe(wires.wires().orElseThrow()) + ", act as εᵣ = "
                + Typeset.number(wires.equivalentEpsR().orElseThrow(), 3)
                + (isSlab(slab)
                        ? ". The slab, with εᵣ = " + Typeset.number(slab.epsR().getReal(), 3) + ", is "
                        : ". The stack of layers is ");
        if (pin.isPresent()) {
            session.informOfDesign(words + "pinned as “" + pin.get().name() + "”." + advice);
        } else {
            Pin last = pins.get(pins.size() - 1);
            session.informOfDesign(
                    words + "not pinned, because four designs are already." + advice,
                    new Offer("Pin it in place of the last", () -> replacePin(last, slab)));
        }
    }

    private void replacePin(Pin old, Design slab) {
        Pin pin = newPin(slab);
        List<Pin> pins = new ArrayList<>(workspace.project().pins());
        if (pins.size() == Project.MAX_PINS) {
            pins.remove(pins.contains(old) ? pins.lastIndexOf(old) : pins.size() - 1);
        }
        pins.add(pin);
        workspace.set(workspace.project().withPins(pins));
    }

    /** A stack of layers cannot be copied, but it too can give way to other wires. */
    private static boolean isSlab(Design replaced) {
        return AntennaDescription.of(replaced).isUniform();
    }

    private Pin newPin(Design slab) {
        String first = isSlab(slab) ? "Ideal slab" : "Layers";
        List<String> taken = workspace.project().pins().stream().map(Pin::name).toList();
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> i == 1 ? first : first + " " + i)
                .filter(name -> !taken.contains(name))
                .map(name -> new Pin(name, slab))
                .findFirst()
                .orElseThrow();
    }

    private static Design plainSlab(Design other) {
        return KindSwitch.slabInPlaceOf(other, KindSwitch.PLAIN_EPS, 1);
    }

    /** Returns the wires that copy a design if any can, and else modest ones of its frequency and diameter. */
    static Design inPlaceOf(Design design) {
        return Outcome.of(() -> WireEquivalent.of(design))
                .value()
                .orElseGet(() -> WireEquivalent.of(plainSlab(design)));
    }
}

package dbrr.ui.model;

import dbrr.io.project.Pin;
import dbrr.io.project.Project;
import dbrr.solver.input.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Edits to the workspace's pins. */
public final class Pinboard {

    private final Workspace workspace;

    public Pinboard(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Pins the current design under the first free name, unless it is pinned already. */
    public void pinCurrent() {
        List<Pin> pins = workspace.project().pins();
        for (Pin pin : pins) {
            if (pin.design().equals(workspace.design())) {
                throw new InvalidInputException("This design is already pinned, as “" + pin.name() + "”.");
            }
        }
        if (pins.size() >= Project.MAX_PINS) {
            throw new InvalidInputException("Four designs are pinned already. Remove one under “Pins” first.");
        }
        List<Pin> own = workspace.own().pins();
        if (own.size() >= Project.MAX_PINS) {
            throw new InvalidInputException(
                    "Four designs of your own are pinned already. Leave the tour to remove one.");
        }
        String name = Stream.iterate('A', letter -> (char) (letter + 1))
                .map(letter -> "Design " + letter)
                .filter(free -> Stream.concat(pins.stream(), own.stream())
                        .noneMatch(pin -> pin.name().equals(free)))
                .findFirst()
                .orElseThrow();
        change(list -> list.add(new Pin(name, workspace.design())));
    }

    public void rename(int index, String name) {
        if (name.isBlank()) {
            throw new InvalidInputException("A pin needs a name.");
        }
        change(list -> list.set(index, new Pin(name.strip(), list.get(index).design())));
    }

    public void remove(int index) {
        change(list -> list.remove(index));
    }

    private void change(Consumer<List<Pin>> change) {
        List<Pin> pins = new ArrayList<>(workspace.project().pins());
        change.accept(pins);
        workspace.set(workspace.project().withPins(pins));
    }
}

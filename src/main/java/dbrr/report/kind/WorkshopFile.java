package dbrr.report.kind;

import dbrr.solver.Design;
import dbrr.solver.input.InvalidInputException;

/** A file to build an antenna from. Each kind of antenna says which of them it has. */
public enum WorkshopFile {
    DRAWING("A drawing", "wires or layers"),
    CUT_LIST("A cut list", "wires"),
    NEC_DECK("A NEC deck", "wires"),
    S11("An S11 file", "wires and a real dipole"),
    GERBER("A set of Gerber files", "printed patches or a mesh");

    private final String subject;
    private final String needs;

    WorkshopFile(String subject, String needs) {
        this.subject = subject;
        this.needs = needs;
    }

    /** Returns what an antenna must be made of to have this file. */
    public String needs() {
        return needs;
    }

    public boolean existsFor(Design design) {
        return AntennaDescription.of(design).workshopFiles().contains(this);
    }

    /** Throws {@link InvalidInputException} unless the design has this file. */
    public void require(Design design) {
        if (!existsFor(design)) {
            throw new InvalidInputException(
                    subject + " needs an antenna with " + needs + ", and this design has none.");
        }
    }
}

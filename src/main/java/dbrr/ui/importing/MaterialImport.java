package dbrr.ui.importing;

import dbrr.io.table.column.Parameter;
import dbrr.report.material.BestResonance;
import dbrr.report.material.DbrrRanges;
import dbrr.solver.Design;
import dbrr.text.Typeset;
import dbrr.ui.files.FileKind;
import dbrr.ui.files.FilePrompts;
import dbrr.ui.session.Session;
import dbrr.ui.work.LatestRunner;
import dbrr.ui.work.Notices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.stage.Window;

/** Imports a material file into the design through the import dialog, and then offers to go to its best frequency. */
public final class MaterialImport {
    /** Where a design's material lies in the DBRR. */
    private record Survey(Optional<DbrrRanges> ranges, Optional<BestResonance> best) {
        static Survey of(Design design) {
            Optional<DbrrRanges> ranges = DbrrRanges.of(design);
            return new Survey(ranges, ranges.flatMap(found -> BestResonance.of(design, found.ranges())));
        }

        String words() {
            return ranges.map(found -> "The material is " + found.words()
                            + (best.isEmpty() && !found.ranges().isEmpty()
                                    ? ", but no slab can be solved there: the material has gain, or its values are outside the limits."
                                    : "."))
                    .orElse("Neither ε nor μ in the plane is a table.");
        }
    }

    private final Session session;
    private final Window owner;
    private final FilePrompts prompts;
    private final LatestRunner<Runnable> surveyor;

    public MaterialImport(Session session, Window owner, FilePrompts prompts) {
        this.session = session;
        this.owner = owner;
        this.prompts = prompts;
        surveyor = new LatestRunner<>(
                session.background(),
                "Looking for the best frequency",
                outcome -> outcome.deliver(Runnable::run, session.notices()::problem));
    }

    /** Asks for a file, and takes whatever it holds. */
    public void choose() {
        choose(Parameter.EPS);
    }

    /** Asks for a file from which to take this value, and those that go with it. */
    public void choose(Parameter wanted) {
        prompts.open("Import a material", FileKind.TABLE).ifPresent(file -> open(file, wanted));
    }

    public void open(Path file) {
        open(file, Parameter.EPS);
    }

    private void open(Path file, Parameter wanted) {
        // What is imported into a tour's example would be lost with it.
        session.workspace().endTour();
        new ImportDialog(session, owner, file, wanted, placement -> use(placement, file)).show();
    }

    private void use(Placement placement, Path file) {
        session.workspace().set(session.workspace().project().withDesign(placement.design()));
        session.notices().dismiss();
        survey(survey -> {
            session.notices().status(placement.symbols() + " read from " + file.getFileName());
            List<String> sentences = new ArrayList<>(placement.changes());
            survey.ranges().ifPresent(ranges -> sentences.add(survey.words()));
            survey.best().flatMap(BestResonance::lossWarning).ifPresent(sentences::add);
            Notices.Offer[] offers = survey.best().stream()
                    .map(best -> new Notices.Offer(
                            "Go to the best, " + Typeset.frequency(best.design().frequencyHz()), () -> adopt(best)))
                    .toArray(Notices.Offer[]::new);
            if (!sentences.isEmpty()) {
                session.informOfDesign(
                        "The design takes " + placement.symbols() + " from " + file.getFileName() + ". "
                                + String.join(" ", sentences),
                        offers);
            }
        });
    }

    /** Moves the design to the best frequency of its table, or says why there is none. */
    public void goToBest() {
        survey(survey -> survey.best().ifPresentOrElse(this::adopt, () -> session.informOfDesign(survey.words())));
    }

    /** The answer is dropped if the user has changed the design meanwhile. */
    private void survey(Consumer<Survey> action) {
        Design design = session.workspace().design();
        surveyor.replace(() -> {
            Survey survey = Survey.of(design);
            return () -> {
                if (session.workspace().design().equals(design)) {
                    action.accept(survey);
                }
            };
        });
    }

    private void adopt(BestResonance best) {
        MovedDesign moved =
                MovedDesign.of(best.design(), session.workspace().design().frequencyHz());
        session.adopt(moved.design());
        session.informOfDesign(
                best.words() + moved.change().map(change -> " " + change).orElse(""));
    }
}

package dbrr.ui.figures;

import atlantafx.base.theme.Styles;
import dbrr.report.TargetVerdict;
import dbrr.text.Typeset;
import dbrr.ui.model.Frame;
import dbrr.ui.model.Session;
import dbrr.ui.model.Slot;
import dbrr.ui.model.ViewSettings;
import dbrr.ui.widget.Tabs;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Outcome;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The verdict, and under it the figures, the tolerances and the pins. */
public final class FiguresPanel extends VBox {

    private static final PseudoClass JUDGED = PseudoClass.getPseudoClass("judged");

    private final Label verdict = Widgets.withId(Widgets.paragraph("Solving…"), "verdict");

    private final Label targetVerdict = Widgets.withId(Widgets.remark(), "target-verdict");

    /** @param compare opens the comparison of the pinned designs */
    public FiguresPanel(Session session, Runnable compare, Runnable editTarget) {
        setId("figures");
        Tabs<ViewSettings.Page> pages = new Tabs<>("Results", session.settings().page);
        pages.add(
                ViewSettings.Page.FIGURES,
                "Figures",
                () -> Widgets.scrolling(
                        session.results().marksStale(new FiguresTable(session.results()), Slot.REPORT)));
        pages.add(
                ViewSettings.Page.TOLERANCES,
                "Tolerances",
                () -> Widgets.scrolling(new TolerancesTable(session, editTarget)));
        pages.add(ViewSettings.Page.PINS, "Pins", () -> Widgets.scrolling(new PinList(session, compare)));
        getChildren().addAll(verdict, targetVerdict, Widgets.growing(pages));

        session.results().marksStale(verdict, Slot.REPORT);
        session.results().marksStale(targetVerdict, Slot.TARGET_VERDICT);
        session.results().watch(this::showTarget);
        session.results().watch(frame -> {
            verdict.pseudoClassStateChanged(
                    Styles.STATE_DANGER, frame.report().value().isEmpty());
            frame.report()
                    .deliver(
                            report -> verdict.setText(Typeset.keptTogether(report.verdict())),
                            reason -> verdict.setText("This design could not be solved. " + reason));
        });
    }

    private void showTarget(Frame frame) {
        Optional<TargetVerdict> met =
                frame.targetVerdict().flatMap(Outcome::value).filter(TargetVerdict::isMet);
        boolean undecided = frame.targetVerdict()
                .flatMap(Outcome::value)
                .filter(TargetVerdict::isUndecided)
                .isPresent();
        boolean sure = met.filter(TargetVerdict::isTrusted).isPresent();
        targetVerdict.setText(frame.targetVerdict()
                .map(outcome -> outcome.value().map(TargetVerdict::text).orElse(outcome.failure()))
                .orElse(""));
        pseudoClassStateChanged(JUDGED, frame.target().isPresent());
        targetVerdict.pseudoClassStateChanged(Styles.STATE_SUCCESS, sure);
        targetVerdict.pseudoClassStateChanged(Styles.STATE_WARNING, (met.isPresent() && !sure) || undecided);
        targetVerdict.pseudoClassStateChanged(Styles.STATE_DANGER, met.isEmpty() && !undecided);
    }
}

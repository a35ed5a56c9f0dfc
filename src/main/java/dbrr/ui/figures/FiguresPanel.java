package dbrr.ui.figures;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import dbrr.report.Report;
import dbrr.report.compliance.TargetVerdict;
import dbrr.solver.fullwave.FullWave;
import dbrr.text.Typeset;
import dbrr.ui.model.ViewSettings.Page;
import dbrr.ui.results.Frame;
import dbrr.ui.results.Slot;
import dbrr.ui.session.DipoleMatchEdit;
import dbrr.ui.session.Session;
import dbrr.ui.widget.Widgets;
import dbrr.ui.work.Outcome;
import java.util.Optional;
import javafx.beans.property.Property;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/**
 * Five headline figures, the verdict, and the buttons that open the pages of detail. The style sheet sets its usual height.
 * Its content is the root of its own layout, so that new results during a drag never make the window lay itself out.
 */
public final class FiguresPanel extends Region {
    private static final PseudoClass JUDGED = PseudoClass.getPseudoClass("judged");

    private final HeadlineRow headline = new HeadlineRow();
    private final Label verdict = Widgets.withId(Widgets.paragraph("Solving…"), "verdict");
    private final Label targetVerdict = Widgets.withId(Widgets.remark(), "target-verdict");
    private final Button cautions;
    private final Button match;
    private final DetailPages pages;
    private final VBox words = new VBox(verdict, targetVerdict);
    private final VBox content;

    /** @param compare opens the comparison of the pinned designs */
    public FiguresPanel(Session session, Runnable compare, Runnable editTarget) {
        setId("figures");
        Property<Page> page = session.settings().page;
        pages = new DetailPages(page);
        Button figures = pages.add(
                Page.FIGURES,
                "Figures",
                "Open or close the full table: both planes, the closed forms, β and α.",
                () -> session.results().marksStale(new FiguresTable(session), Slot.REPORT));
        Button tolerances = pages.add(
                Page.TOLERANCES,
                "Tolerances",
                "Open or close the table of how far each value may drift.",
                () -> new TolerancesTable(session, editTarget));
        Button pins = pages.add(
                Page.PINS,
                "Pins",
                "Open or close the list of designs that are kept for comparison.",
                () -> new PinList(session, compare));
        cautions = Widgets.button("", "Read the warnings about these figures.", () -> page.setValue(Page.FIGURES));
        Widgets.setShown(cautions, false);
        match = Widgets.button("Match a dipole", DipoleMatchEdit.MEANING, new DipoleMatchEdit(session)::start);
        Widgets.setShown(match, false);
        HBox buttons = Widgets.row(
                figures,
                tolerances,
                pins,
                new Spacer(),
                Widgets.withId(Widgets.styled(match, Styles.ACCENT, Styles.SMALL), "offer-match"),
                Widgets.withId(Widgets.styled(cautions, Styles.FLAT, "page-button"), "cautions"));
        content = new VBox(
                headline,
                Widgets.growing(Widgets.withId(Widgets.scrolling(words), "verdicts")),
                Widgets.styled(buttons, "page-buttons"));
        content.setManaged(false);
        getChildren().add(content);
        session.results().marksStale(headline, Slot.REPORT);
        session.results().marksStale(verdict, Slot.REPORT);
        session.results().marksStale(targetVerdict, Slot.TARGET_VERDICT);
        session.watchResultsAtReadingPace(this::showTarget);
        session.watchResultsAtReadingPace(
                frame -> showReport(frame, session.results().wasStopped(Slot.REPORT)));
    }

    /** Returns the pane that shows the open page, for the window to place. */
    public Region pages() {
        return pages;
    }

    /** Returns the least height at which the verdicts need no scrolling. */
    public double neededHeight(double width) {
        double inside = width - snappedLeftInset() - snappedRightInset();
        return snappedTopInset() + content.minHeight(inside) + words.prefHeight(inside) + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        content.resizeRelocate(
                snappedLeftInset(),
                snappedTopInset(),
                getWidth() - snappedLeftInset() - snappedRightInset(),
                getHeight() - snappedTopInset() - snappedBottomInset());
    }

    private void showReport(Frame frame, boolean stopped) {
        Report report = frame.report().value().orElse(Report.EMPTY);
        boolean failed = frame.report().value().isEmpty();
        headline.show(report.headline(), stopped);
        verdict.pseudoClassStateChanged(Styles.STATE_DANGER, failed);
        verdict.setText(
                failed
                        ? "This design could not be solved. " + frame.report().failure()
                        : Typeset.keptTogether(report.verdict()));
        int count = report.warnings().size();
        Widgets.setShown(cautions, count > 0);
        if (count > 0) {
            cautions.setText(count == 1 ? "1 warning" : count + " warnings");
        }
    }

    private void showTarget(Frame frame) {
        Optional<TargetVerdict> judged = frame.targetVerdict().flatMap(Outcome::value);
        Optional<TargetVerdict> met = judged.filter(TargetVerdict::isMet);
        boolean undecided = judged.filter(TargetVerdict::isUndecided).isPresent();
        boolean sure = met.filter(TargetVerdict::isTrusted).isPresent();
        targetVerdict.setText(frame.targetVerdict()
                .map(outcome -> outcome.value().map(TargetVerdict::text).orElse(outcome.failure()))
                .orElse(""));
        match.setText(FullWave.isFed(frame.design()) ? "Match the dipole" : "Match a dipole");
        // Wires that have a target are not finished until they meet it with a dipole.
        Widgets.setShown(
                match,
                frame.target().isPresent()
                        && DipoleMatchEdit.appliesTo(frame.design())
                        && (!FullWave.isFed(frame.design())
                                || (met.isEmpty()
                                        && judged.filter(known -> known.leastRealisedGainDbi()
                                                        .isPresent())
                                                .isPresent())));
        pseudoClassStateChanged(JUDGED, frame.target().isPresent());
        targetVerdict.pseudoClassStateChanged(Styles.STATE_SUCCESS, sure);
        targetVerdict.pseudoClassStateChanged(Styles.STATE_WARNING, (met.isPresent() && !sure) || undecided);
        targetVerdict.pseudoClassStateChanged(Styles.STATE_DANGER, met.isEmpty() && !undecided);
    }
}

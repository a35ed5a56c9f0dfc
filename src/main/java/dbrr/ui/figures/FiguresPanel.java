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
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/**
 * The answer: five headline figures, the verdict, and the pages of detail, which start closed. The style sheet sets its
 * height, and its content is the root of its own layout, so that new results never make the window lay itself out.
 */
public final class FiguresPanel extends Region {
    /** The least height of an open page and its buttons, in ems. */
    private static final double MIN_PAGE_EMS = 9;

    private static final PseudoClass JUDGED = PseudoClass.getPseudoClass("judged");
    private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");

    private final HeadlineRow headline = new HeadlineRow();
    private final Label verdict = Widgets.withId(Widgets.paragraph("Solving…"), "verdict");
    private final Label targetVerdict = Widgets.withId(Widgets.remark(), "target-verdict");
    private final Button cautions;
    private final Button match;
    private final VBox content;
    private final ReadOnlyDoubleWrapper neededHeight = new ReadOnlyDoubleWrapper();

    /** @param compare opens the comparison of the pinned designs */
    public FiguresPanel(Session session, Runnable compare, Runnable editTarget) {
        setId("figures");
        Property<Page> page = session.settings().page;
        DetailPages pages = new DetailPages(page);
        pages.add(
                Page.FIGURES,
                "Figures",
                "Open or close the full table: both planes, the closed forms, β and α.",
                () -> session.results().marksStale(new FiguresTable(session), Slot.REPORT));
        pages.add(
                Page.TOLERANCES,
                "Tolerances",
                "Open or close the table of how far each value may drift.",
                () -> new TolerancesTable(session, editTarget));
        pages.add(
                Page.PINS,
                "Pins",
                "Open or close the list of designs that are kept for comparison.",
                () -> new PinList(session, compare));
        cautions = Widgets.button("", "Read the warnings about these figures.", () -> page.setValue(Page.FIGURES));
        Widgets.setShown(cautions, false);
        match = Widgets.button("Match a dipole", DipoleMatchEdit.MEANING, new DipoleMatchEdit(session)::start);
        Widgets.setShown(match, false);
        pages.addToRow(
                new Spacer(),
                Widgets.withId(Widgets.styled(match, Styles.ACCENT, Styles.SMALL), "offer-match"),
                Widgets.withId(Widgets.styled(cautions, Styles.FLAT, "page-button"), "cautions"));
        VBox verdicts = new VBox(verdict, targetVerdict);
        ScrollPane words = Widgets.withId(Widgets.scrolling(verdicts), "verdicts");
        content = new VBox(headline, words, pages);
        content.setManaged(false);
        getChildren().add(content);
        page.subscribe(now -> {
            boolean open = now != Page.CLOSED;
            pseudoClassStateChanged(OPEN, open);
            // A page takes the headline's room, so that the map can keep most of its own.
            Widgets.setShown(headline, !open);
            VBox.setVgrow(words, open ? Priority.NEVER : Priority.ALWAYS);
            VBox.setVgrow(pages, open ? Priority.ALWAYS : Priority.NEVER);
        });
        // Heights change in the middle of a layout, and nothing may move under the pointer in a drag.
        Runnable fit = () -> {
            if (!session.workspace().draggingProperty().get()) {
                Platform.runLater(() -> fit(words, verdicts.getHeight(), pages));
            }
        };
        Stream.of(
                        verdicts.heightProperty(),
                        headline.heightProperty(),
                        page,
                        session.workspace().draggingProperty())
                .forEach(cause -> cause.subscribe(fit));
        session.results().marksStale(headline, Slot.REPORT);
        session.results().marksStale(verdict, Slot.REPORT);
        session.results().marksStale(targetVerdict, Slot.TARGET_VERDICT);
        session.watchResultsAtReadingPace(this::showTarget);
        session.watchResultsAtReadingPace(
                frame -> showReport(frame, session.results().wasStopped(Slot.REPORT)));
    }

    /** The least height at which the verdicts need no scrolling. It stays as it is during a drag. */
    public ReadOnlyDoubleProperty neededHeightProperty() {
        return neededHeight.getReadOnlyProperty();
    }

    private void fit(ScrollPane words, double verdictsHeight, DetailPages pages) {
        words.setPrefHeight(verdictsHeight);
        double rest = headline.isVisible()
                ? headline.getHeight() + pages.minHeight(-1)
                : MIN_PAGE_EMS * verdict.getFont().getSize();
        neededHeight.set(snappedTopInset() + verdictsHeight + rest + snappedBottomInset());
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

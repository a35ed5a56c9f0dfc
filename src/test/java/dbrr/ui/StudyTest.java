package dbrr.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dbrr.io.project.Examples;
import dbrr.plot.PlotView;
import dbrr.plot.study.StudyData;
import dbrr.plot.study.StudyPlot;
import dbrr.plot.study.StudyView;
import dbrr.plot.study.TradeOffData;
import dbrr.plot.study.TradeOffPlot;
import dbrr.plot.study.TradeOffView;
import dbrr.report.PlottedFigure;
import dbrr.report.study.Assumption;
import dbrr.report.study.StudyRange;
import dbrr.report.study.TradeOff;
import dbrr.report.study.TradeOffKind;
import dbrr.solver.Design;
import dbrr.ui.model.ViewSettings;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class StudyTest extends WindowFixture {
    @Test
    void aSliderOpensAStudyWhoseCursorSetsTheParameter() {
        Design start = design();
        user.rightClick(Driver.node("#mu-slider"));
        Driver.labelled("Study this parameter");
        // The headless robot does not reach a context menu reliably, so the item that is showing is fired directly.
        settle();
        Driver.run(() -> {
            ContextMenu menu = Window.getWindows().stream()
                    .filter(ContextMenu.class::isInstance)
                    .map(ContextMenu.class::cast)
                    .findFirst()
                    .orElseThrow();
            menu.getItems().get(0).fire();
            menu.hide();
        });
        settle();
        assertThat(design()).isEqualTo(start);
        StudyData before = (StudyData) plotted(PlotView.STUDY);
        assertThat(before.study().parameter().name()).isEqualTo("mu");
        assertThat(before.study().csvRows()).hasSize(101);

        StudyPlot plot = (StudyPlot) plot(PlotView.STUDY);
        user.drag(
                Driver.ask(() -> plot.screenPointOf(1)),
                Driver.ask(() -> plot.screenPointOf(2)),
                Driver.ask(() -> plot.screenPointOf(4)));
        settle();
        assertThat(design().muR().getReal()).isCloseTo(4, withinPercentage(3));
        assertThat(design().isAtFirstResonance()).isTrue();
        assertThat(plotted(PlotView.STUDY).table()).isEqualTo(before.table());
        user.keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(design()).isEqualTo(start);

        user.click("#study-range");
        user.enter("#study-to", "1e12");
        settle();
        user.moveTo(Driver.ask(() -> plot.screenPointOf(1e11)));
        assertThat(Driver.ask(plot::readOut)).contains("must be");
    }

    @Test
    void theChoicesComeBackAtTheNextStartWhileTheySuitTheDesign() {
        Optional<StudyRange.Ends> ends = Optional.of(new StudyRange.Ends("0.5", "4"));
        Driver.run(() -> {
            session.settings().property(StudyView.PARAMETER).setValue(Optional.of("mu"));
            session.settings().property(StudyView.ENDS).setValue(ends);
            session.settings().property(StudyView.LOGARITHMIC).setValue(Optional.of(true));
            session.settings().property(StudyView.FIGURES).setValue(PlottedFigure.ALL.subList(0, 2));
            session.settings().property(TradeOffView.FIGURES).setValue(TradeOff.FIGURES);
            session.settings()
                    .property(TradeOffView.setting(Assumption.WIRE_LAYERS))
                    .setValue("6");
        });
        List<Object> chosen = settings();
        quit();
        open(workers);
        assertThat(settings()).isEqualTo(chosen);
        quit();
        open(workers, Examples.named("wire-grid").project(), null);
        assertThat(session.settings().property(StudyView.PARAMETER).getValue()).isEmpty();
        assertThat(session.settings().property(StudyView.ENDS).getValue()).isEmpty();
    }

    private List<Object> settings() {
        return Driver.ask(() -> ViewSettings.declared().stream()
                .<Object>map(setting -> session.settings().property(setting).getValue())
                .toList());
    }

    @Test
    void aClickOnACurveOfTheTradeOffAdoptsThatDesign() {
        Driver.run(() -> session.settings().toggleFilling(PlotView.TRADE_OFF));
        settle();
        Driver.pulse();
        TradeOffPlot plot = (TradeOffPlot) plot(PlotView.TRADE_OFF);
        user.drag(Driver.ask(() -> plot.screenPointOf(1, TradeOffKind.MNZ_SLAB, 32)));
        settle();
        TradeOffData data = (TradeOffData) plotted(PlotView.TRADE_OFF);
        assertThat(data.tradeOff().points(TradeOffKind.MNZ_SLAB).get(32).design())
                .contains(design());
        assertThat(data.marks().get(0).point().number("directivity_dbi")).isCloseTo(32, within(0.05));
    }

    @Test
    void aClickInTheListOfFiguresAddsAPanel() {
        Driver.run(() -> session.settings().toggleFilling(PlotView.STUDY));
        settle();
        user.click(".study-tools .menu-button");
        Driver.node(".figure-choice");
        user.drag(Driver.pointIn(Driver.all(".figure-choice").get(0), 0.9, 0.5));
        user.keys(KeyCode.ESCAPE);
        settle();
        assertThat(((StudyData) plotted(PlotView.STUDY)).figures())
                .extracting(PlottedFigure::title)
                .containsExactly("Directivity", "Bandwidth", "Thickness");
    }
}

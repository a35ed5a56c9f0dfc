package dbrr.ui.figures;

import dbrr.report.Headline;
import dbrr.text.Names;
import dbrr.ui.widget.Widgets;
import java.util.EnumMap;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.transform.Scale;

/** The five headline figures in large type, in columns of equal width. A new figure changes texts and no sizes. */
final class HeadlineRow extends HBox {
    private static final PseudoClass MISSING = PseudoClass.getPseudoClass("missing");
    private static final Headline.Figure BLANK = new Headline.Figure(Double.NaN, "–", "", "");
    private static final Headline.Figure CANCELLED = new Headline.Figure(Double.NaN, "–", "", "cancelled");

    private final Map<Headline, Tile> tiles = new EnumMap<>(Headline.class);

    HeadlineRow() {
        setId("headline");
        for (Headline headline : Headline.values()) {
            Tile tile = new Tile(headline);
            tiles.put(headline, tile);
            getChildren().add(Widgets.growing(tile));
        }
        show(Map.of(), false);
    }

    /** @param stopped whether the figures that were still being solved have been cancelled */
    void show(Map<Headline, Headline.Figure> figures, boolean stopped) {
        tiles.forEach((headline, tile) -> {
            Headline.Figure figure = figures.getOrDefault(headline, BLANK);
            tile.show(stopped && figure.number().equals(Headline.Figure.PENDING) ? CANCELLED : figure);
        });
    }

    /** A name, a number with its unit, and a note. A line that is too long is set smaller, and never cut short. */
    private static final class Tile extends Region {
        private final Text name = text("name");
        private final Text number = text("number");
        private final Text unit = text("number-unit");
        private final Text note = text("note");

        Tile(Headline headline) {
            setId("headline-" + Names.of(headline));
            getStyleClass().add("tile");
            setAccessibleRole(AccessibleRole.TEXT);
            Widgets.explained(this, headline.definition());
            name.setText(headline.title());
            getChildren().addAll(name, number, unit, note);
            getChildren().forEach(text -> ((Text) text).fontProperty().subscribe(this::place));
        }

        private static Text text(String styleClass) {
            Text text = Widgets.styled(new Text(), styleClass);
            text.setManaged(false);
            text.getTransforms().add(new Scale());
            return text;
        }

        void show(Headline.Figure figure) {
            number.setText(figure.number());
            number.pseudoClassStateChanged(MISSING, Double.isNaN(figure.value()));
            unit.setText(figure.unit().isEmpty() ? "" : " " + figure.unit());
            note.setText(figure.note());
            setAccessibleText(name.getText() + ": " + figure.text() + ", " + figure.note());
            place();
        }

        @Override
        protected void layoutChildren() {
            place();
        }

        private void place() {
            double top = Math.rint(name.getFont().getSize());
            double middle = top + Math.rint(1.12 * number.getFont().getSize());
            placeLine(top, name);
            placeLine(middle, number, unit);
            placeLine(middle + Math.rint(1.45 * note.getFont().getSize()), note);
        }

        private void placeLine(double baseline, Text... texts) {
            double width = 0;
            for (Text text : texts) {
                width += text.getLayoutBounds().getWidth();
            }
            double room = getWidth() - snappedLeftInset() - snappedRightInset();
            double factor = room > 0 && width > room ? room / width : 1;
            double x = snappedLeftInset();
            for (Text text : texts) {
                Scale scale = (Scale) text.getTransforms().get(0);
                scale.setX(factor);
                scale.setY(factor);
                text.setLayoutX(x);
                text.setLayoutY(baseline);
                x += factor * text.getLayoutBounds().getWidth();
            }
        }
    }
}

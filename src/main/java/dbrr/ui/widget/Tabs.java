package dbrr.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** Tabs that follow a setting. A tab's content is built when the tab is first shown. */
public final class Tabs<K> extends TabPane {
    private final Property<K> selected;

    public Tabs(String name, Property<K> selected) {
        setAccessibleText(name);
        setAccessibleHelp("The left and right keys change the tab.");
        this.selected = selected;
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        getStyleClass().add(Styles.DENSE);
    }

    /**
     * Adds a tab that shows the content of any of some keys. A click on it selects the key that it showed last.
     *
     * @param content must give the same node each time that it is asked for a key
     */
    public void add(List<K> keys, String title, Function<K, Node> content) {
        Tab tab = new Tab(title);
        getTabs().add(tab);
        AtomicReference<K> last = new AtomicReference<>(keys.get(0));
        selected.subscribe(key -> {
            if (keys.contains(key)) {
                last.set(key);
                tab.setContent(content.apply(key));
                getSelectionModel().select(tab);
            }
        });
        tab.selectedProperty().addListener((property, before, now) -> {
            if (now) {
                selected.setValue(last.get());
            }
        });
    }
}

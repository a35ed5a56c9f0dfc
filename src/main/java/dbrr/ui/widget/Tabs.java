package dbrr.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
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

    public void add(K key, String title, Supplier<Node> content) {
        Tab tab = new Tab(title);
        getTabs().add(tab);
        Runnable follow = () -> {
            if (key.equals(selected.getValue())) {
                if (tab.getContent() == null) {
                    tab.setContent(content.get());
                }
                getSelectionModel().select(tab);
            }
        };
        follow.run();
        selected.addListener((property, before, now) -> follow.run());
        tab.selectedProperty().addListener((property, before, now) -> {
            if (now) {
                selected.setValue(key);
            }
        });
    }
}

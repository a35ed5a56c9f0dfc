package dbrr.ui.learn;

import dbrr.ui.widget.Dialogs;
import dbrr.ui.widget.Widgets;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;

/** The short pages of the Help menu: the keys, and the credit to the paper. */
public final class HelpPages {
    private static final String KEYS = """
            Tab, Shift+Tab | Move between controls and plots.
            Alt or F10 | Open the menus, which show the shortcut of each command. On macOS, press Control+F10.
            Ctrl+1 to Ctrl+9, Ctrl+K | Go to a plot, in the order of the View menu.
            Arrow keys | Move the map's marker, a cursor, a slider or the dipole, or turn the 3D view. With Shift, \
            plots take finer steps.
            +, −, 0 | Zoom the map in, out, and back to the whole.
            Enter | Accept what is typed in a field.
            Esc | Put a field's value back, leave a plot that fills the window, or dismiss a message.
            Shift+F10 | Open the menu of the plot that has the focus.
            """;

    private static final String ABOUT = """
            DBRR Explorer | Solves a dipole in a grounded metamaterial slab, in layers of wires or under covers, \
            to show where and why it radiates a narrow beam. The ground is a perfect conductor and infinitely wide.
            The paper | The DBRR, the closed forms and the numbered examples are from G. Lovat, P. Burghignoli, \
            F. Capolino and D. R. Jackson, “Combinations of low/high permittivity and/or permeability substrates for \
            highly directive planar metamaterial antennas”, IET Microwaves, Antennas & Propagation 1 (1), 177–183, \
            2007. doi:10.1049/iet-map:20050353
            Built with | OpenJFX, ChartFX, AtlantaFX, Apache Commons, Jackson and picocli.
            """;

    private HelpPages() {}

    public static void showKeys(Window owner) {
        show(owner, "Keyboard", KEYS);
    }

    public static void showAbout(Window owner) {
        show(owner, "About DBRR Explorer", ABOUT);
    }

    /** Each line of a page is a term and its explanation, with a bar between them. */
    private static void show(Window owner, String title, String page) {
        GridPane grid = Widgets.styled(new GridPane(), "definitions");
        page.lines().map(line -> line.split(" \\| ", 2)).forEach(entry -> {
            Label term = Widgets.label(entry[0], "heading");
            GridPane.setValignment(term, VPos.TOP);
            grid.addRow(grid.getRowCount(), term, Widgets.paragraph(entry[1]));
        });
        ScrollPane pane = Widgets.styled(Widgets.scrolling(grid), "help-page", "short");
        pane.setFocusTraversable(true);
        pane.setAccessibleText(title);
        Dialogs.companion(owner, title, pane).show();
        pane.requestFocus();
    }
}

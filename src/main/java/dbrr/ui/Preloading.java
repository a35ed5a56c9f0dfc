package dbrr.ui;

import dbrr.io.project.Project;
import dbrr.solver.Design;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Does some of the window's start-up work on another core while JavaFX starts, so that the JavaFX thread need not. */
final class Preloading {
    /** Names a file that lists the window's classes in the order of their use. The Linux launcher sets it. */
    private static final String CLASS_LIST = "dbrr.classList";

    private Preloading() {}

    static void start() {
        Thread thread = new Thread(Preloading::run, "dbrr-preloading");
        thread.setDaemon(true);
        thread.start();
    }

    private static void run() {
        // The first design initialises Commons Math and links the methods of many records.
        var unused = Project.of(Design.builder().build());
        String list = System.getProperty(CLASS_LIST);
        if (list == null) {
            return;
        }
        try {
            for (String name : Files.readAllLines(Path.of(list))) {
                // Not initialised: many of JavaFX's classes must be that on its own thread.
                Class.forName(name, false, Preloading.class.getClassLoader());
            }
        } catch (IOException | ClassNotFoundException | LinkageError e) {
            // With a list that is missing or out of date, each class is loaded when it is needed.
        }
    }
}

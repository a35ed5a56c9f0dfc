package dbrr.ui.learn;

import dbrr.io.project.Project;

/**
 * What one step of the tour shows and says.
 *
 * @param text two short paragraphs, with a line break between them and each new term between asterisks. It names the
 *     designs that its numbers belong to, so that it stays true whatever the user changes.
 * @param task one thing to try
 */
public record Lesson(Project project, String text, String task) {}

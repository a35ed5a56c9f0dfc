package dbrr.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import dbrr.io.project.DesignFile;
import dbrr.io.project.Project;
import dbrr.solver.Design;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftsTest {
    @Test
    void replacedWorkIsListedAtOnceAndGoesWhenTheUserComesBackToIt(@TempDir Path folder) throws IOException {
        Drafts drafts = new Drafts(folder);
        Project replaced = Project.of(Design.of(0.08, 1));
        drafts.putAside(replaced);

        List<Drafts.Draft> listed = drafts.recoverable();

        assertThat(listed).hasSize(1);
        assertThat(listed.get(0).title()).startsWith("Unnamed design, slab at 20 GHz, ");
        assertThat(DesignFile.read(listed.get(0).path())).isEqualTo(replaced);
        drafts.keep(new Work(replaced, null));
        assertThat(drafts.recoverable()).isEmpty();
    }
}

package dbrr.io;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class FileNamesTest {
    /** No system allows a NUL in a name, so these are refused in any locale. */
    @Test
    void aRefusalSuggestsALocaleOnlyForANameBeyondAscii() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FileNames.path("é\0.dbrr"))
                .withMessageContaining("LC_ALL=C.UTF-8");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FileNames.path("e\0.dbrr"))
                .withMessageContaining("cannot name a file")
                .withMessageNotContaining("locale");
    }
}

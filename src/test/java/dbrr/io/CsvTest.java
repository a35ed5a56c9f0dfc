package dbrr.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvTest {
    @TempDir
    Path folder;

    private String written(List<String> header, Object... row) throws IOException {
        Path file = folder.resolve("table.csv");
        Csv.write(file, header, List.of(Arrays.asList(row)));
        return Files.readString(file);
    }

    @Test
    void numbersAreExactAndMissingOnesEmpty() throws IOException {
        assertThat(written(List.of("a", "b", "c", "d", "e"), 0.1 + 0.2, Double.NaN, null, -1e-7, 3))
                .isEqualTo("a,b,c,d,e\n0.30000000000000004,,,-1e-7,3\n");
    }

    @Test
    void textNeverBecomesAFormula() throws IOException {
        assertThat(written(List.of("=1+1", "+a", "-b", "@c"), " =1", "\t=1", "x;=1", "ε \"2\", thin"))
                .isEqualTo("'=1+1,'+a,'-b,'@c\n' =1,\"'\t=1\",\"x;=1\",\"ε \"\"2\"\", thin\"\n");
    }
}

package dbrr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs written against the solver must keep working, so nothing becomes public or stops being so by accident. */
class PublicApiTest {
    @Test
    void theSolverOffersExactlyWhatIsListed() throws IOException {
        List<String> offered = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dbrr.solver").stream()
                        .filter(type -> !type.getPackageName().contains(".internal"))
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(PublicApiTest::signatures)
                        .map(line -> line.replaceAll("\\b(?:[a-z][a-z0-9]*\\.)+(?=[A-Z])|public |synchronized ", ""))
                        .sorted()
                        .toList();
        Files.write(Path.of("target", "public-api.txt"), offered);

        try (InputStream in = PublicApiTest.class.getResourceAsStream("public-api.txt")) {
            List<String> listed = new String(in.readAllBytes(), UTF_8).lines().toList();
            assertThat(offered).as("a listed signature must stay").containsAll(listed);
            assertThat(listed)
                    .as("a new signature must be listed; target/public-api.txt has them all")
                    .containsAll(offered);
        }
    }

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> code = Stream.<Executable>concat(Stream.of(type.getConstructors()), Stream.of(type.getMethods()))
                .filter(member -> member.getDeclaringClass() == type && !member.isSynthetic())
                .map(Executable::toGenericString);
        Stream<String> fields = Stream.of(type.getFields()).map(Field::toGenericString);
        return Stream.concat(code, fields).map(line -> type.getPackageName().replace('.', '/') + ": " + line);
    }
}

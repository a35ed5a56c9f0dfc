package dbrr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class PlainArgumentsTest {
    private static final List<String> VALUES = List.of(
            "1",
            "a.dbrr",
            "",
            " x ",
            "true",
            "-2",
            "-2e-3-1j",
            "-1 h",
            "-.5",
            "-",
            "--",
            "-h",
            "-o",
            "=",
            "@file",
            "\"q\"",
            "${user.home}",
            "a=b,c",
            "--eps=1",
            "solve");
    /** What may be said of an option or a parameter without changing how picocli reads it, or what PlainArguments reads too. */
    private static final List<String> UNDERSTOOD =
            List.of("names", "paramLabel", "description", "required", "usageHelp", "versionHelp");

    /** Every command but those whose options picocli alone knows, and the window. */
    static Stream<String> commands() {
        return Stream.concat(
                Cli.COMMANDS.stream().filter(name -> !Cli.OPTIONS_ADDED_IN_PARSING.contains(name)),
                Stream.of("window"));
    }

    private static final Cli.Window WINDOW = (project, file) -> {};

    private static Task command(String name) {
        return name.equals("window") ? new WindowCommand(WINDOW) : Cli.command(name);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void noOptionUsesAPartOfPicocliThatItLacks(String name) throws ReflectiveOperationException {
        CommandSpec command = Cli.parser(command(name)).getCommandSpec();
        assertThat(command.argGroups()).isEmpty();
        assertThat(command.defaultValueProvider()).isNull();
        assertThat(command.positionalParameters())
                .hasSizeLessThan(2)
                .allMatch(file -> file.arity().max() == 1);
        for (ArgSpec argument : command.args()) {
            Annotation given = ((Field) argument.userObject()).getAnnotations()[0];
            for (Method part : given.annotationType().getDeclaredMethods()) {
                if (!UNDERSTOOD.contains(part.getName())
                        && (argument.isOption() || !part.getName().matches("index|arity"))) {
                    assertThat(part.invoke(given))
                            .as("%s of %s", part.getName(), argument)
                            .isEqualTo(part.getDefaultValue());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theFieldsSayWhatTheAnnotationsSay(String name) throws IllegalAccessException {
        Map<String, List<Object>> annotated = new HashMap<>();
        for (ArgSpec argument : Cli.parser(command(name)).getCommandSpec().args()) {
            if (!(argument instanceof OptionSpec option)) {
                annotated.put(
                        PlainArguments.FILE,
                        List.of(argument.userObject(), argument.arity().min() > 0));
            } else if (!option.usageHelp() && !option.versionHelp()) {
                assertThat(List.of(option.names()).contains("-o"))
                        .isEqualTo(option.longestName().equals("--output"));
                annotated.put(option.longestName(), List.of(option.userObject(), option.required()));
            }
        }
        Map<String, List<Object>> plain = new HashMap<>();
        PlainArguments.slots(command(name))
                .forEach((option, slot) -> plain.put(option, List.of(slot.field(), slot.isRequired())));

        assertThat(plain).isEqualTo(annotated);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--example=enz --json", "--eps -2 --thickness 1mm", "a.dbrr --eps=-2"})
    void readsOrdinaryLinesItself(String words) {
        assertThat(PlainArguments.fill(command("solve"), List.of(words.split(" "))))
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void whateverItAcceptsPicocliReadsTheSame(String name) {
        List<OptionSpec> options = Cli.parser(command(name)).getCommandSpec().options();
        Random random = new Random(1);
        int accepted = 0;
        for (int i = 0; i < 400; i++) {
            List<String> words = words(options, random);
            Task plain = command(name);
            Task parsed = command(name);
            if (PlainArguments.fill(plain, words)) {
                CommandLine parser = Cli.parser(parsed);
                assertThat(parser.parseArgs(words.toArray(String[]::new)).isUsageHelpRequested())
                        .isFalse();
                accepted++;
            }
            assertThat(plain).as("%s", words).usingRecursiveComparison().isEqualTo(parsed);
        }
        assertThat(accepted).isGreaterThan(10);
    }

    private static List<String> words(List<OptionSpec> options, Random random) {
        List<String> words = new ArrayList<>();
        for (OptionSpec option : options) {
            if (option.required() ? random.nextInt(8) > 0 : random.nextInt(options.size() + 1) == 0) {
                String name = option.names()[random.nextInt(option.names().length)];
                String value = VALUES.get(random.nextInt(VALUES.size()));
                words.addAll(
                        random.nextInt(4) == 0
                                ? List.of(name + "=" + value)
                                : option.arity().max() > 0 ? List.of(name, value) : List.of(name));
            }
        }
        while (random.nextInt(3) == 0) {
            words.add(random.nextInt(words.size() + 1), VALUES.get(random.nextInt(VALUES.size())));
        }
        return words;
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "--eps", "--eps 1 --eps 2", "--eps --json", "--epsilon 1", "a.dbrr b.dbrr"})
    void leavesHelpAndMistakesToPicocli(String words) {
        assertThat(PlainArguments.fill(command("solve"), List.of(words.split(" "))))
                .isFalse();
    }
}

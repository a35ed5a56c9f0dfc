package dbrr.cli.options;

import dbrr.plot.PlotView;
import dbrr.plot.view.Setting;
import dbrr.plot.view.ViewRequest;
import dbrr.solver.input.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The options that the views declare. picocli adds them only when {@code plot} itself is parsed, so that the general
 * help loads no view and no JavaFX.
 */
public final class ViewOptions implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
        owners().forEach((name, uses) -> {
            Setting.Option option = uses.keySet().iterator().next();
            boolean flag = option.valueLabel().isEmpty();
            command.addOption(OptionSpec.builder(option.names().toArray(String[]::new))
                    .type(flag ? boolean.class : String.class)
                    .paramLabel(option.valueLabel())
                    .description(uses.entrySet().stream()
                            .map(use -> ids(use.getValue(), ", ") + ": "
                                    + use.getKey().help().replace("%", "%%"))
                            .toArray(String[]::new))
                    .build());
        });
        command.usageMessage().footer("%nThe views are " + ids(List.of(PlotView.values()), ", ") + ".");
        return command;
    }

    /** Refuses the options of other views, and one of a pair without the other. */
    public static void check(CommandSpec command, PlotView view) {
        owners().forEach((name, uses) -> {
            Setting.Option option = uses.keySet().iterator().next();
            List<PlotView> views = uses.values().stream().flatMap(List::stream).toList();
            if (isGiven(command, option) && !views.contains(view)) {
                throw new InvalidInputException(
                        option.name() + " is for plot " + ids(views, " and ") + ", not " + view.id() + ".");
            }
        });
        for (Setting<?> setting : view.definition().settings()) {
            if (setting.options().stream()
                            .map(option -> isGiven(command, option))
                            .distinct()
                            .count()
                    > 1) {
                throw new InvalidInputException("Give both "
                        + setting.options().stream().map(Setting.Option::name).collect(Collectors.joining(" and "))
                        + ", or neither.");
            }
        }
    }

    /** The request with the settings that the options give. */
    public static ViewRequest apply(CommandSpec command, PlotView view, ViewRequest plain) {
        ViewRequest request = plain;
        for (Setting<?> setting : view.definition().settings()) {
            request = apply(command, setting, request);
        }
        return request;
    }

    private static <T> ViewRequest apply(CommandSpec command, Setting<T> setting, ViewRequest request) {
        Map<String, String> texts = setting.options().stream()
                .filter(option -> isGiven(command, option))
                .collect(Collectors.toMap(
                        Setting.Option::name,
                        option -> String.join(
                                "", command.findOption(option.name()).originalStringValues())));
        return texts.isEmpty() ? request : request.with(setting, setting.parse(Arguments.values(texts)));
    }

    private static boolean isGiven(CommandSpec command, Setting.Option option) {
        Object value = command.findOption(option.name()).getValue();
        return value != null && !value.equals(false);
    }

    /** Returns, for each option's name, what it means to which views. */
    private static Map<String, Map<Setting.Option, List<PlotView>>> owners() {
        Map<String, Map<Setting.Option, List<PlotView>>> owners = new LinkedHashMap<>();
        for (PlotView view : PlotView.values()) {
            for (Setting<?> setting : view.definition().settings()) {
                setting.options()
                        .forEach(option -> owners.computeIfAbsent(option.name(), key -> new LinkedHashMap<>())
                                .computeIfAbsent(option, key -> new ArrayList<>())
                                .add(view));
            }
        }
        return owners;
    }

    private static String ids(List<PlotView> views, String separator) {
        return views.stream().map(PlotView::id).collect(Collectors.joining(separator));
    }
}

package dbrr.plot.view;

import dbrr.text.Names;
import dbrr.text.OptionValues;
import java.util.List;
import java.util.function.Function;

/**
 * A choice that a view offers, declared once for the window and the {@code plot} command. Keep each in a constant.
 *
 * @param <T> its values, which are immutable
 */
public sealed class Setting<T> {
    /**
     * An option of the {@code plot} command.
     *
     * @param names the usual one first
     * @param valueLabel stands for the value in the help; empty if it takes none
     */
    public record Option(List<String> names, String valueLabel, String help) {
        public Option(String name, String valueLabel, String help) {
            this(List.of(name), valueLabel, help);
        }

        public String name() {
            return names.get(0);
        }
    }

    /**
     * A control above the plot, whose value comes back at the next start.
     *
     * @param key its name in the preferences
     */
    public record Control(String key, String label, String meaning) {}

    private final T initial;
    private final List<Option> options;
    private final Function<OptionValues, T> parser;

    private Setting(T initial, List<Option> options, Function<OptionValues, T> parser) {
        this.initial = initial;
        this.options = options;
        this.parser = parser;
    }

    /** A value that only the window sets, such as a zoom. */
    public static <T> Setting<T> of(T initial) {
        return new Setting<>(initial, List.of(), given -> initial);
    }

    /** A value with no control, read from options that must be given together. */
    public static <T> Setting<T> of(T initial, Function<OptionValues, T> parser, Option... options) {
        return new Setting<>(initial, List.of(options), parser);
    }

    public T initial() {
        return initial;
    }

    public List<Option> options() {
        return options;
    }

    public T parse(OptionValues given) {
        return parser.apply(given);
    }

    /** A check box, and an option with no value. It is off at first. */
    public static final class Flag extends Setting<Boolean> {
        private final Control control;

        /** A check box that the command has no use for. */
        public Flag(Control control) {
            super(false, List.of(), given -> false);
            this.control = control;
        }

        public Flag(String option, String help, Control control) {
            super(false, List.of(new Option(option, "", help)), given -> true);
            this.control = control;
        }

        public Control control() {
            return control;
        }
    }

    /**
     * A drop-down list, and an option that takes a name.
     *
     * @param <T> its values
     */
    public static final class Choice<T> extends Setting<T> {
        /**
         * One of the values.
         *
         * @param name as it is stored; the option takes it in any letter case, with a hyphen for an underscore
         */
        public record Item<T>(T value, String name, String label) {}

        private final Control control;
        private final List<Item<T>> items;

        /** The first item is the default. */
        public Choice(Option option, Control control, List<Item<T>> items) {
            super(
                    items.get(0).value(),
                    List.of(option),
                    given -> given.value(
                            option.name(),
                            text -> Names.parse(text, items, Item::name).value()));
            this.control = control;
            this.items = items;
        }

        public Control control() {
            return control;
        }

        public List<T> values() {
            return items.stream().map(Item::value).toList();
        }

        public Item<T> item(T value) {
            return items.get(values().indexOf(value));
        }
    }
}

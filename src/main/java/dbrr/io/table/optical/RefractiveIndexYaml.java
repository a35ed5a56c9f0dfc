package dbrr.io.table.optical;

import dbrr.io.TextFile;
import dbrr.io.table.cells.Block;
import dbrr.io.table.cells.Row;
import dbrr.io.table.cells.Rows;
import dbrr.io.table.cells.Table;
import dbrr.solver.input.InvalidInputException;
import dbrr.text.DecimalMark;
import dbrr.text.Messages;
import dbrr.text.NumberSyntax;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Reads each entry under DATA as a block. The formulas under PROPERTIES are of other quantities. */
public final class RefractiveIndexYaml {
    private static final String WAVELENGTH = "Wavelength (µm)";
    private static final Pattern GAP = Pattern.compile("\\s++");
    /** The database nests four deep; the parser takes stack for each level. */
    private static final int MAX_DEPTH = 50;
    /** One for n, one for k, and room for others to be refused by name. */
    private static final int MAX_ENTRIES = 8;

    private static final int MAX_COEFFICIENTS = 100;
    private static final int MIN_BUFFER = 1024;

    private RefractiveIndexYaml() {}

    public static Table read(String text) {
        // Text copied from a web page has no-break spaces.
        List<Node> entries = compose(text.replace('\u00A0', ' '))
                .flatMap(root -> find(root, "DATA"))
                .map(data -> data instanceof SequenceNode list ? list.getValue() : List.<Node>of())
                .orElse(List.of());
        if (entries.isEmpty() || entries.size() > MAX_ENTRIES) {
            throw new InvalidInputException("it is YAML, but has no DATA list with an entry for n and at most one"
                    + " for k, as a refractiveindex.info file does.");
        }
        // A formula beside a table of n is a fit to it, or of part of its range.
        List<String> types = entries.stream().map(RefractiveIndexYaml::type).toList();
        Map<Boolean, List<Node>> isRead = entries.stream()
                .collect(Collectors.partitioningBy(entry -> types.contains("tabulated nk")
                        ? type(entry).equals("tabulated nk")
                        : !(types.contains("tabulated n") && type(entry).startsWith("formula"))));
        List<Node> read = isRead.getOrDefault(true, List.of());
        List<Node> spare = isRead.getOrDefault(false, List.of());
        return new Table(
                read.stream().map(RefractiveIndexYaml::block).toList(),
                List.of("refractiveindex.info YAML: " + typesOf(read)
                        + (spare.isEmpty() ? "." : ", which is read in place of " + typesOf(spare) + ".")));
    }

    private static String typesOf(List<Node> entries) {
        return entries.stream().map(RefractiveIndexYaml::type).collect(Collectors.joining(" and "));
    }

    private static Optional<Node> compose(String text) {
        // With the usual small buffer, the time to scan one long line grows with its square.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(TextFile.MAX_BYTES)
                .setBufferSize(
                        MIN_BUFFER + text.lines().mapToInt(String::length).max().orElse(0))
                .build();
        try {
            checkExpansion(new Parse(settings).parseString(text));
            return new Compose(settings).composeString(text);
        } catch (MarkedYamlEngineException e) {
            String place = e.getProblemMark()
                    .map(mark -> "line " + (mark.getLine() + 1))
                    .orElse("it");
            throw new InvalidInputException(place + " is not valid YAML: " + Messages.quote(e.getProblem()) + ".", e);
        } catch (YamlEngineException e) {
            throw new InvalidInputException("it is not valid YAML: " + Messages.quote(Messages.of(e)) + ".", e);
        }
    }

    private record OpenCollection(Optional<Anchor> anchor, long sizeBefore) {}

    /** Counts each alias as the text that it stands for. */
    private static void checkExpansion(Iterable<Event> events) {
        Map<Anchor, Long> sizes = new HashMap<>();
        Deque<OpenCollection> open = new ArrayDeque<>();
        long size = 0;
        for (Event event : events) {
            if (event instanceof ScalarEvent scalar) {
                long length = scalar.getValue().length() + 1L;
                scalar.getAnchor().ifPresent(anchor -> sizes.put(anchor, length));
                size += length;
            } else if (event instanceof AliasEvent alias) {
                size += sizes.getOrDefault(alias.getAlias(), 1L);
            } else if (event instanceof CollectionStartEvent start) {
                open.push(new OpenCollection(start.getAnchor(), size++));
            } else if (event instanceof CollectionEndEvent) {
                OpenCollection closed = open.pop();
                long length = size - closed.sizeBefore();
                closed.anchor().ifPresent(anchor -> sizes.put(anchor, length));
            }
            if (size > TextFile.MAX_BYTES) {
                throw new InvalidInputException("it expands past " + TextFile.LIMIT + ".");
            }
            if (open.size() > MAX_DEPTH) {
                throw new InvalidInputException("its YAML is nested more than " + MAX_DEPTH + " deep.");
            }
        }
    }

    private static String type(Node entry) {
        return GAP.matcher(scalar(entry, "type").getValue().strip())
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT);
    }

    private static Block block(Node entry) {
        String type = type(entry);
        return switch (type) {
            case "tabulated nk" -> tabulated(entry, List.of(WAVELENGTH, "n", "k"));
            case "tabulated n" -> tabulated(entry, List.of(WAVELENGTH, "n"));
            case "tabulated k" -> tabulated(entry, List.of(WAVELENGTH, "k"));
            case "tabulated n2" ->
                throw fault(entry, "n2 is the nonlinear index, which does not give ε. Take the material's nk file.");
            default -> {
                if (!type.matches("formula [1-9]")) {
                    throw fault(entry, Messages.quote(type) + " is not tabulated n, k or nk, or formula 1 to 9.");
                }
                yield formula(entry, type.charAt(type.length() - 1) - '0');
            }
        };
    }

    private static Block tabulated(Node entry, List<String> names) {
        ScalarNode data = scalar(entry, "data");
        List<Row> rows = new Rows();
        int line = line(data) + (data.getScalarStyle() == ScalarStyle.LITERAL ? 1 : 0);
        for (Iterator<String> lines = data.getValue().lines().iterator(); lines.hasNext(); ) {
            List<String> cells = words(lines.next());
            if (cells.size() == names.size()) {
                rows.add(new Row(line, cells));
            } else if (!cells.isEmpty()) {
                throw new InvalidInputException(
                        "line " + line + " has " + cells.size() + " numbers, where " + names.size() + " are needed.");
            }
            line++;
        }
        if (rows.isEmpty()) {
            throw fault(data, "there are no rows of numbers.");
        }
        return new Block(names, rows);
    }

    private static Block formula(Node entry, int number) {
        // Older releases of the database call it "range".
        ScalarNode range = scalar(entry, find(entry, "range").isPresent() ? "range" : "wavelength_range");
        double[] ends = numbers(range);
        if (ends.length != 2 || ends[0] <= 0 || ends[1] <= 0) {
            throw fault(range, "the range must be two wavelengths above zero.");
        }
        ScalarNode given = scalar(entry, "coefficients");
        double[] coefficients = numbers(given);
        if (coefficients.length == 0 || coefficients.length > MAX_COEFFICIENTS) {
            throw fault(given, "a formula needs from 1 to " + MAX_COEFFICIENTS + " coefficients.");
        }
        return new Block(
                List.of(WAVELENGTH, "n"),
                FormulaRows.of(
                        new DispersionFormula(number, coefficients),
                        Math.min(ends[0], ends[1]),
                        Math.max(ends[0], ends[1]),
                        line(entry)));
    }

    private static double[] numbers(ScalarNode node) {
        return words(node.getValue()).stream()
                .mapToDouble(word -> NumberSyntax.real(word, DecimalMark.POINT)
                        .orElseThrow(() -> fault(node, Messages.quote(word) + " is not a number.")))
                .toArray();
    }

    private static List<String> words(String text) {
        return GAP.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    }

    private static Optional<Node> find(Node parent, String key) {
        List<NodeTuple> pairs = parent instanceof MappingNode mapping ? mapping.getValue() : List.of();
        return pairs.stream()
                .filter(pair -> pair.getKeyNode() instanceof ScalarNode name
                        && name.getValue().equalsIgnoreCase(key))
                .map(NodeTuple::getValueNode)
                .findFirst();
    }

    private static ScalarNode scalar(Node entry, String key) {
        if (find(entry, key).orElse(null) instanceof ScalarNode scalar) {
            return scalar;
        }
        throw fault(entry, "the entry needs \"" + key + ":\" with plain text after it.");
    }

    private static int line(Node node) {
        return node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
    }

    private static InvalidInputException fault(Node node, String what) {
        return new InvalidInputException("line " + line(node) + ": " + what);
    }
}

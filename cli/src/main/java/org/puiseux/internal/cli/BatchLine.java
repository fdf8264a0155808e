package org.puiseux.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.InputException;
import org.puiseux.internal.syntax.Decoding;
import org.puiseux.internal.syntax.Limits;

/** One entry of a batch, understood: its id and its options, or what is wrong with it. */
final class BatchLine {
    static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.BYTES)
                    .build())
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    static final String TOO_LONG = "the line is past the limit of " + Limits.BYTES / 1_000_000 + " MB";

    /** Data sets have keys like these of their own, so no slip is suspected in a key that resembles one. */
    private static final List<Option> EVERYDAY = List.of(Option.NAME, Option.FOR, Option.COLUMN);

    /** Likewise, and on a line whose command does not take one of these, it is such a key itself. */
    private static final List<Option> SHARED_WORDS = List.of(
            Option.DEGREE,
            Option.LIST,
            Option.DIVISOR,
            Option.PLACE,
            Option.START,
            Option.COUNT,
            Option.RECURRENCE,
            Option.B_FILE,
            Option.TERMS,
            Option.DIGITS,
            Option.EMBEDDING,
            Option.CASES,
            Option.WINDOW);

    /** The number of an item in a list, or the first column of a table. */
    private static final Pattern LABELLED =
            Pattern.compile("\\s*+(?:\\d++\\.\\s|\\(\\d++\\)\\s|[\\w.]++\\t)\\s*+[\\p{L}(]|\\s*+[\\w.]++\\t-");

    private final long line;

    /** What the checksum covers. */
    private final String text;

    private final Map<Option, String> options = new EnumMap<>(Option.class);
    private final List<String> ignored = new ArrayList<>();

    /** As JSON. */
    private String id;

    /** The other cells of a row of a table, as a member of its record with a comma after it. */
    private String row = "";

    private @Nullable String problem;

    private BatchLine(long line, String text) {
        this.line = line;
        this.text = text;
        this.id = Long.toString(line);
    }

    static BatchLine of(BatchInput.Entry entry) throws IOException {
        BatchLine line = new BatchLine(entry.line(), entry.text());
        line.read(entry.isJson());
        return line;
    }

    /** A row of a table; its id is its line where the given one is empty. */
    static BatchLine ofRow(
            long number, String id, Map<Option, String> options, Map<String, String> others, @Nullable String problem) {
        BatchLine line = new BatchLine(number, options + (problem == null ? "" : " failed"));
        line.id = id.isEmpty() ? line.id : quoted(id);
        line.options.putAll(options);
        line.row = others.entrySet().stream()
                .map(cell -> quoted(cell.getKey()) + ":" + quoted(cell.getValue()))
                .collect(Collectors.joining(",", "\"row\":{", "},"));
        line.problem = problem;
        return line;
    }

    private static String quoted(String text) {
        StringWriter quoted = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(quoted)) {
            json.writeString(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return quoted.toString();
    }

    private void read(boolean isJson) throws IOException {
        if (text.isEmpty()) {
            problem = TOO_LONG;
        } else if (!isJson && LABELLED.matcher(text).lookingAt()) {
            problem = "the line seems to begin with a label, which would be read as a factor: remove it, or write *";
        } else if (!isJson) {
            options.put(Option.CURVE, text);
        } else {
            try (JsonParser parser = JSON.createParser(text)) {
                read(parser);
            } catch (JsonProcessingException e) {
                problem = "the line is not valid JSON: "
                        + e.getOriginalMessage().replaceFirst("(?s)\\s*\\((start marker|for \\w+ starting).*", "");
            }
        }
    }

    private void read(JsonParser parser) throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            problem = "the line goes on after its JSON object";
            return;
        }
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            String key = name.strip().toLowerCase(Locale.ROOT).replace('_', '-').replaceFirst("^--", "");
            parser.nextToken();
            if (key.equals("id")) {
                id = copy(parser);
                continue;
            }
            boolean isLabel = key.equals(Option.NAME.key()) && parser.currentToken() != JsonToken.VALUE_STRING;
            Option option = isLabel || key.equals(Option.COLUMN.key()) ? ignore(name) : option(name, key);
            String earlier = problem;
            String value = option == null ? "" : value(parser, name);
            if (option != null && SHARED_WORDS.contains(option) && !Objects.equals(earlier, problem)) {
                problem = earlier;
                option = ignore(name);
            }
            parser.skipChildren();
            if (option != null && !value.isBlank() && options.put(option, value) != null) {
                problem = "the key \"" + name + "\" is given twice";
            }
        }
    }

    /** Data sets have keys of their own, but a slip of one letter in an option must not pass for one. */
    private @Nullable Option option(String name, String key) {
        for (Option option : Option.values()) {
            if (option.key().equals(key)) {
                return option;
            }
        }
        for (Option option : Option.values()) {
            if (key.length() > 3
                    && !EVERYDAY.contains(option)
                    && !SHARED_WORDS.contains(option)
                    && isOneSlipApart(option.key(), key)) {
                problem = "unknown key \"" + name + "\": is \"" + option.key() + "\" meant?";
            }
        }
        return ignore(name);
    }

    private @Nullable Option ignore(String name) {
        ignored.add(name);
        return null;
    }

    private static boolean isOneSlipApart(String a, String b) {
        int start = 0;
        while (start < a.length() && start < b.length() && a.charAt(start) == b.charAt(start)) {
            start++;
        }
        int i = a.length();
        int j = b.length();
        for (; i > start && j > start && a.charAt(i - 1) == b.charAt(j - 1); j--) {
            i--;
        }
        boolean swapped = i == j
                && i - start == 2
                && a.charAt(start) == b.charAt(start + 1)
                && a.charAt(start + 1) == b.charAt(start);
        return swapped || (start > 0 && Math.max(i, j) - start <= 1);
    }

    /** A scalar as text, null as nothing, and a list such as ["u", "v"] joined by commas. */
    private String value(JsonParser parser, String name) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            problem = "\"" + name + "\" takes a string or a number";
            parser.skipChildren();
            return "";
        } else if (parser.currentToken() != JsonToken.START_ARRAY) {
            return parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText();
        }
        List<String> parts = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            parts.add(value(parser, name));
        }
        return String.join(",", parts);
    }

    /** The value at the parser, with its numbers spelled as they are. */
    private static String copy(JsonParser parser) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            for (int depth = 0; ; parser.nextToken()) {
                JsonToken token = parser.currentToken();
                if (token.isNumeric() && !parser.isNaN()) {
                    json.writeNumber(parser.getText());
                } else {
                    json.copyCurrentEvent(parser);
                }
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                if (depth == 0) {
                    break;
                }
            }
        }
        return text.toString();
    }

    int size() {
        return text.length() + row.length();
    }

    /**
     * How the record of this line begins. Its checksum covers the line and those options of the batch that bear on the
     * answer, which is how a resumed run knows its own output.
     */
    String opening(Request defaults) {
        CRC32 checksum = new CRC32();
        checksum.update(text.getBytes(UTF_8));
        for (Option option : Option.values()) {
            if (defaults.has(option) && option != Option.TIMEOUT && option != Option.PLUGIN) {
                checksum.update((option.key() + defaults.all(option)).getBytes(UTF_8));
            }
        }
        return "{\"id\":" + id + ",\"line\":" + line + ",\"checksum\":\""
                + HexFormat.of().toHexDigits((int) checksum.getValue()) + "\"," + row;
    }

    /** The command of this line. */
    CurveCommand command(Request defaults) {
        if (problem != null) {
            throw new InputException(problem);
        }
        return BatchCommand.command(options.getOrDefault(Option.COMMAND, defaults.text(Option.COMMAND, "genus")));
    }

    /** The options of this line, over those of the batch that its command takes. */
    Request request(CurveCommand command, Request defaults) {
        String name = options.get(Option.NAME);
        if (name != null && !defines(name, defaults)) {
            options.remove(Option.NAME);
            ignore(Option.NAME.key());
        }
        List<Option> taken = command.options();
        Request request = defaults.with(Option.THREADS, "1");
        for (Option option : defaults.values().keySet()) {
            request = taken.contains(option) ? request : request.without(option);
        }
        for (Map.Entry<Option, String> given : options.entrySet()) {
            Option option = given.getKey();
            if (option == Option.STATS) {
                throw new InputException("stats is for a single command, not for a line of a batch");
            } else if (option == Option.PLUGIN) {
                throw new InputException("a line of data loads no code: give --plugin to the batch");
            } else if (taken.contains(option)) {
                request = request.with(option, given.getValue());
            } else if (SHARED_WORDS.contains(option)) {
                ignore(option.key());
            } else if (option != Option.COMMAND) {
                throw new InputException(command.usage().name() + " takes no \"" + option.key() + "\"");
            }
        }
        request.check();
        return request;
    }

    /** Whether a "name" picks one of several definitions. More often it is the curve's name in a data set. */
    private boolean defines(String name, Request defaults) {
        String file = options.get(Option.FILE);
        String script = file == null || file.equals("-")
                ? options.getOrDefault(Option.CURVE, "")
                : new String(Decoding.bytes(defaults.path(file)), UTF_8).replace("\0", "");
        return script.indexOf('=') != script.lastIndexOf('=')
                && name.matches("[\\p{L}_][\\p{L}\\d_]*")
                && Pattern.compile("(?<![\\p{L}\\d_])" + name + "(?![\\p{L}\\d_])[^=;\\n]{0,200}=")
                        .matcher(script)
                        .find();
    }

    List<String> notes() {
        return ignored.isEmpty()
                ? List.of()
                : List.of("keys that are no options are ignored: " + String.join(", ", ignored));
    }
}

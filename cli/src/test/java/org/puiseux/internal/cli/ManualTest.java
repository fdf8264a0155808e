package org.puiseux.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the examples of the README and of docs/. In a console block, a line {@code $ ./puiseux ...} is followed by all
 * that it prints on both streams, where a line {@code ...} stands for any lines. Paths start at the project's root. Of
 * the shell, only quotes and a closing {@code > FILE} are understood.
 */
class ManualTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\n(.*?)^```");
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"]+)+");

    /** Holds a copy of examples/curves, and takes the files that the commands write. */
    @TempDir
    static Path folder;

    @TestFactory
    List<DynamicTest> examplesPrintWhatTheManualSays() throws IOException {
        Path curves = Files.createDirectories(folder.resolve("examples/curves"));
        try (Stream<Path> files = Files.list(ROOT.resolve("examples/curves"))) {
            for (Path file : files.toList()) {
                Files.copy(file, curves.resolve(file.getFileName()));
            }
        }
        Files.createDirectory(folder.resolve("docs"));
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs)
                    .filter(path -> path.toString().endsWith(".md") && Files.exists(path))
                    .sorted()
                    .toList()) {
                for (MatchResult block :
                        BLOCK.matcher(Files.readString(page)).results().toList()) {
                    for (String example :
                            block.group(1).replaceAll(" \\\\\n\\s*", " ").split("(?m)^\\$ ", -1)) {
                        List<String> lines = example.lines().toList();
                        if (example.startsWith("./puiseux")) {
                            String name = page.getFileName() + ": " + lines.get(0);
                            tests.add(DynamicTest.dynamicTest(name, () -> check(name, lines)));
                        }
                    }
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void check(String name, List<String> lines) throws IOException {
        List<String> words = new ArrayList<>();
        for (MatchResult word : WORD.matcher(lines.get(0)).results().skip(1).toList()) {
            assertThat(word.group()).as(name).isNotIn("|", "<", "&&", ";");
            words.add(word.group().replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"));
        }
        int redirect = words.indexOf(">");
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        ByteArrayOutputStream out = redirect < 0 ? screen : new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, screen, folder, false, false);
        Main.run(redirect < 0 ? words : words.subList(0, redirect), terminal);
        if (redirect >= 0) {
            Files.write(folder.resolve(words.get(redirect + 1)), out.toByteArray());
        }
        List<String> expected = String.join("\n", lines.subList(1, lines.size()))
                .stripTrailing()
                .lines()
                .toList();
        List<String> printed = screen.toString(UTF_8).stripTrailing().lines().toList();
        if (!matches(expected, printed)) {
            assertThat(String.join("\n", printed)).as(name).isEqualTo(String.join("\n", expected));
        }
    }

    private static boolean matches(List<String> expected, List<String> printed) {
        if (expected.isEmpty()) {
            return printed.isEmpty();
        }
        List<String> rest = expected.subList(1, expected.size());
        if (!expected.get(0).equals("...")) {
            return !printed.isEmpty()
                    && printed.get(0).equals(expected.get(0))
                    && matches(rest, printed.subList(1, printed.size()));
        }
        for (int skipped = 0; skipped <= printed.size(); skipped++) {
            if (matches(rest, printed.subList(skipped, printed.size()))) {
                return true;
            }
        }
        return false;
    }

    @Test
    void dotsStandForAnyLinesAndNothingElseDoes() {
        assertThat(matches(List.of("a", "...", "d"), List.of("a", "b", "c", "d")))
                .isTrue();
        assertThat(matches(List.of("a", "...", "d"), List.of("a", "d", "e"))).isFalse();
        assertThat(matches(List.of("a"), List.of("a", "b"))).isFalse();
    }

    @Test
    void everyCommandAndOptionIsDescribed() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/users/commands.md"))
                + Files.readString(ROOT.resolve("docs/users/batch.md"));
        for (Command command : Commands.ALL) {
            assertThat(page).contains("`" + command.usage().name() + "`");
            command.options().stream()
                    .filter(option -> option != Option.CURVE)
                    .forEach(option -> assertThat(page).contains(option.flag()));
        }
    }
}

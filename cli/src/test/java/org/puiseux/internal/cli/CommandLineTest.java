package org.puiseux.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @ParameterizedTest
    @CsvSource({"-x^2+y, y - x^2", "-h+k^2, y^2 - x", "-V^2+W, y - x^2", "--x+y, y + x", "-y=x, -y - x", "-1+y, y - 1"})
    void aCurveMayBeginWithAMinusSign(String curve, String polynomial) {
        assertThat(Run.of("show", curve, "--format", "json").out()).contains("\"curve\":\"" + polynomial + "\"");
    }

    @Test
    void soMayAValue() {
        assertThat(Run.of("series", "--at", "-1/2", "--format=json", "y^2 - 2x - 1")
                        .out())
                .contains("\"q\":\"z1 + 1/2\"", "\"e\":2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    genius y-x                          | unknown command
                    genus                               | no curve
                    genus y^2 - x                       | in quotes
                    genus --feild Q y-x                 | unknown option --feild
                    genus --order 3 y-x                 | unknown option --order
                    genus y-x --field                   | --field
                    genus --field --prove y-x           | --field
                    genus --file none.txt               | no such file
                    genus --file . y-x                  | keep one
                    genus pom.xml                       | --file
                    genus --epsilon 2 y-x               | probability
                    genus --threads 0 y-x               | from 1 on
                    genus --timeout soon y-x            | positive time
                    genus --format xml y-x              | one of text
                    genus --backend none y-x            | none
                    series --order 1e30 y-x             | limit
                    series --order 2.5 y-x              | whole number
                    series --numeric 5 --field GF(7) y-x | no complex values
                    series (y-x)^2                      | repeated
                    singularities --point 1,2 y-x       | not on the curve
                    plot --at 1 --point 0,0 y-x         | give one
                    batch --resume                      | --output
                    batch --command batch               | cannot be a line
                    """)
    void badInputEndsWithItsCauseAndStatus2(String line, String cause) {
        Run run = Run.of(line.split(" ", -1));
        assertThat(run.err()).startsWith("error: ").contains(cause).doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void notesGoToStandardError() {
        Run run = Run.fed("v^2 = u^5 + 1", "genus", "--file", "-", "--format", "json");
        assertThat(run.out()).startsWith("{\"genus\":2,").hasLineCount(1);
        assertThat(run.err()).contains("y to be v");
        assertThat(run.status()).isZero();
    }

    @Test
    void optionsReachTheEngine() {
        String curve = "(y^2 - x^2)^2";
        assertThat(Run.of("series", "--squarefree", "--format=json", curve).out())
                .contains("\"f\":1")
                .doesNotContain("\"f\":2");
        assertThat(Run.of("series", "--squarefree", "--format=json", "--no-split", curve)
                        .out())
                .contains("\"f\":2");
        assertThat(Run.of("factor", "--precision", "3", "--at", "1", "--format=json", "y - x^3")
                        .out())
                .contains("y - 3*x^2 - 3*x - 1");
    }

    @Test
    void plotWritesItsFile(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("tree.svg");
        assertThat(Run.of("plot", "tree", "--output", file.toString(), "y^2 - x^3")
                        .out())
                .isEmpty();
        assertThat(Files.readString(file))
                .contains("<svg")
                .isEqualTo(Run.of("plot", "--point", "0,0", "y^2 - x^3").out());
        assertThat(Run.of("plot", "y^2 - x^3").out()).contains("<svg").isNotEqualTo(Files.readString(file));
    }

    @Test
    void everyCommandHasHelpWithAnExampleAndCompletion() {
        String script = Run.of("completion").out();
        for (Command command : Commands.ALL) {
            String name = command.usage().name();
            assertThat(Run.of(name, "--help").out()).contains("Example:", "  puiseux " + name + " ");
            assertThat(script).contains("_picocli_puiseux_" + name.replace("-", ""));
        }
        assertThat(Run.of("--version").out()).startsWith("puiseux ");
    }

    @Test
    void theTimeLimitEndsWorkThatNeverWould() throws IOException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (PipedOutputStream silent = new PipedOutputStream()) {
            Terminal terminal = new Terminal(new PipedInputStream(silent), err, err, Path.of(""), false, false);
            assertThat(Main.run(List.of("genus", "--file", "-", "--timeout", "20ms"), terminal))
                    .isEqualTo(2);
        }
        assertThat(err.toString(UTF_8)).contains("time limit of 0.02 s");
    }

    @Test
    void aClosedPipeEndsQuietly() {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), closed, err, Path.of(""), false, false);
        assertThat(Main.run(List.of("show", "y - x"), terminal)).isEqualTo(141);
        assertThat(err.size()).isZero();
    }

    @Test
    void runningOutOfMemoryIsALimitAndAnythingElseAFault() {
        Throwable wrapped = new IllegalStateException(new OutOfMemoryError());
        assertThat(Failures.status(wrapped)).isEqualTo(2);
        assertThat(Failures.message(wrapped)).contains("PUISEUX_JAVA_OPTS=-Xmx");
        assertThat(Failures.status(new ArithmeticException())).isEqualTo(1);
    }
}

package org.puiseux.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The protocol alone. The tests of the Python package cover the trees and the life of the process. */
class ServerTest {
    private static final String ENDLESS = "\"series\", \"--field=GF(2^61-1)\", \"--order=5000000\", \"y^9 - y - x\"";

    private OutputStream requests;
    private BufferedReader replies;
    private FutureTask<?> server;

    @BeforeEach
    void start() throws IOException {
        Pipe in = Pipe.open();
        Pipe out = Pipe.open();
        requests = Channels.newOutputStream(in.sink());
        replies = new BufferedReader(new InputStreamReader(Channels.newInputStream(out.source()), UTF_8));
        Terminal terminal = new Terminal(
                Channels.newInputStream(in.source()),
                Channels.newOutputStream(out.sink()),
                OutputStream.nullOutputStream(),
                Path.of(""),
                false,
                false);
        server = new FutureTask<>(() -> {
            new Server(terminal).run();
            return true;
        });
        Supervisor.thread(server).start();
    }

    @AfterEach
    void endsWithItsInput() throws Exception {
        requests.close();
        assertThat(server.get()).isEqualTo(true);
    }

    private void submit(int id, String arguments) throws IOException {
        requests.write((id + " [" + arguments + "]\n").getBytes(UTF_8));
        assertThat(replies.readLine()).isEqualTo(Integer.toString(id));
    }

    @Test
    void aLongJobHoldsUpNoOtherAndGetsNoAnswerOnceCancelled() throws IOException {
        submit(1, ENDLESS);
        submit(2, "\"show\", \"--format=text\", \"(u - v)*v\"");
        assertThat(replies.readLine()).startsWith("2 {\"text\":\"-v^2 + u*v\\n\",\"notes\":[\"x is taken to be u");
        requests.write("1\n".getBytes(UTF_8));
        submit(3, "\"show\", \"y - 2^64*x/3\"");
        assertThat(replies.readLine())
                .startsWith("3 {\"setting\":{\"field\":\"Q\"")
                .contains("\"coefficients\":[1,[\"-010000000000000000\",3]]", "\"x\":[0,1]", "\"y\":[1,0]");
    }

    @Test
    void errorsSayWhoseFaultTheyAre() throws IOException {
        submit(1, "\"genus\", \"y^2 - (x\"");
        assertThat(replies.readLine()).startsWith("1 {\"error\":\"this bracket").endsWith("\"cause\":\"input\"}");
        submit(2, ENDLESS + ", \"--timeout=1ms\"");
        assertThat(replies.readLine()).endsWith("\"cause\":\"timeout\"}");
    }
}

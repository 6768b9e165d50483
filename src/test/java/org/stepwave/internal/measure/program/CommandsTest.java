package org.stepwave.internal.measure.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  @Test
  void anInterruptionEndsTheProgram(@TempDir Path scratch) throws Exception {
    Path pid = scratch.resolve("pid");
    List<String> command =
        List.of(
            "sh",
            "-c",
            "echo $$ >\"$0.new\"; mv \"$0.new\" \"$0\"; exec sleep 600",
            pid.toString());
    FutureTask<String> running = new FutureTask<>(() -> Commands.run(command, scratch));
    Thread thread = new Thread(running);
    thread.start();
    while (!Files.exists(pid) && thread.isAlive()) {
      Thread.sleep(10);
    }
    ProcessHandle program =
        ProcessHandle.of(Long.parseLong(Files.readString(pid).strip())).orElseThrow();
    thread.interrupt();
    assertThatThrownBy(running::get).hasCauseInstanceOf(CancellationException.class);
    assertThat(program.onExit()).succeedsWithin(Duration.ofMinutes(1));
  }
}

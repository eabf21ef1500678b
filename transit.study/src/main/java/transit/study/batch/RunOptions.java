package transit.study.batch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import transit.support.command.PipelineOptions;

/** The options that say how a study's runs are carried out: a picocli mixin. */
final class RunOptions {
  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do only part I of N, counted from 1; join the parts with study merge.")
  private @Nullable String shard;

  @Option(names = "--timeout", paramLabel = "SECONDS", description = "For each run. Default: 60.")
  private String timeout = "60";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at a time. Default: one for each core.")
  private @Nullable Integer threads;

  Shard shard() {
    return shard == null ? Shard.WHOLE : Shard.parse(shard);
  }

  /** The timeout as typed, once checked. */
  String timeout() {
    PipelineOptions.parse(List.of("--timeout=" + timeout)).options();
    return timeout;
  }

  int threads() {
    return PipelineOptions.parse(threads == null ? List.of() : List.of("--threads=" + threads))
        .threads();
  }
}

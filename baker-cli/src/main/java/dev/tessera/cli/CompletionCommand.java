package dev.tessera.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        header = "Print a tab-completion script for bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = {"  source <(tessera completion)"})
final class CompletionCommand implements Callable<Integer> {
    private final Host host;

    @Spec
    private CommandSpec spec;

    CompletionCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        host.out().print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
        return ExitCode.DONE;
    }
}

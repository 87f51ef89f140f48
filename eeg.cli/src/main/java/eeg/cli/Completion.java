package eeg.cli;

import picocli.AutoComplete;

/** Prints the completion script for bash and zsh. The build runs this for the archive. */
final class Completion {
    private Completion() {}

    public static void main(String[] arguments) {
        System.out.print(AutoComplete.bash("eeg", Main.commandLine(new Main())));
    }
}

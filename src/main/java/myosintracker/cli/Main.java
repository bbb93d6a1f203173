package myosintracker.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import myosintracker.results.Summary;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs one command, and turns whatever goes wrong into one message and an exit status. */
public final class Main {
    static final String NAME = "myosin-tracker";
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] args) {
        Restart.run(args).ifPresent(System::exit);
        System.setProperty("java.awt.headless", "true");
        // The HDF5 library logs through SLF4J, which would warn that nobody listens.
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        // No option is a date, and loading their converters would delay every start.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.exit(run(
                args,
                new Terminal(
                        new PrintWriter(System.out, true, Terminal.charset()),
                        new PrintWriter(System.err, true, Terminal.charset()),
                        Terminal.isInteractive())));
    }

    static int run(String[] args, Terminal terminal) {
        CommandLine parser = parser(args);
        try (terminal) {
            ParseResult parsed = parser.parseArgs(args);
            ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
            if (chosen.isVersionHelpRequested()) {
                terminal.print("Myosin Tracker " + Summary.version() + "\n");
                return DONE;
            }
            if (!parsed.hasSubcommand()) {
                terminal.print(Help.text(parser));
                return chosen.isUsageHelpRequested() ? DONE : BAD_INPUT;
            }
            Command command = Command.valueOf(chosen.commandSpec().name().toUpperCase(Locale.ROOT));
            if (chosen.isUsageHelpRequested()) {
                terminal.print(Help.of(command, parsed.originalArgs().contains(Help.ALL)));
                return DONE;
            }
            return command.run(new Arguments(chosen), terminal);
        } catch (ParameterException e) {
            terminal.error(e.getMessage() + ". See '"
                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return BAD_INPUT;
        } catch (OutOfMemoryError e) {
            terminal.error(
                    "Java ran out of memory. Give it more, as in JAVA_OPTS=-Xmx4g, or raise --threshold if most detections are noise.");
            return FAILED;
        } catch (CancellationException e) {
            terminal.error("Stopped.");
            return FAILED;
        } catch (RuntimeException e) {
            return terminal.failure("", e);
        }
    }

    private static CommandLine parser(String[] args) {
        CommandSpec root = CommandSpec.create()
                .name(NAME)
                .addOption(Help.option())
                .addOption(CommandLine.Model.OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        root.usageMessage()
                .description(
                        "Tracks myosin II filaments in iSCAT movies: position, orientation, dwell time, and walking or diffusion.")
                .footer(
                        "",
                        "Example:",
                        "  " + NAME + " track movie.tif --method refined --out result",
                        "",
                        "Each command has --help for its usual options, and " + Help.ALL + " for all.",
                        "Exit status: 0 done, 2 wrong call or unusable input, 1 anything else.");
        for (Command command : Command.values()) {
            // Building the options of the other commands would only delay the start.
            root.addSubcommand(command.word(), command.spec(args.length > 0 && args[0].equals(command.word())));
        }
        // A movie's name may begin with @.
        return new CommandLine(root).setExpandAtFiles(false).setSeparator("=");
    }
}

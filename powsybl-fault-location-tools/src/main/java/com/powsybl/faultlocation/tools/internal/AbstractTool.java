package com.powsybl.faultlocation.tools.internal;

import com.powsybl.tools.Command;
import com.powsybl.tools.Tool;
import com.powsybl.tools.ToolRunningContext;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.Option;
import org.slf4j.LoggerFactory;

import java.io.IOException;

/** A command of this plugin. Whatever goes wrong in it, the user sees one line, and the stack trace goes to the log. */
public abstract class AbstractTool implements Tool, Command {

    protected AbstractTool() {
    }

    /** Does the command's work. A {@link CommandFailure} ends it with that message. */
    protected abstract void execute(Arguments arguments, ToolRunningContext context) throws IOException;

    /** An option that takes one value. */
    public static Option option(String name, String valueName, String description) {
        return Option.builder().longOpt(name).hasArg().argName(valueName).desc(description).build();
    }

    /** An option that takes one value and must be given. */
    public static Option requiredOption(String name, String valueName, String description) {
        Option option = option(name, valueName, description);
        option.setRequired(true);
        return option;
    }

    @Override
    public final Command getCommand() {
        return this;
    }

    @Override
    public final String getTheme() {
        return "Fault location";
    }

    @Override
    public final void run(CommandLine line, ToolRunningContext context) {
        try {
            execute(new Arguments(line, context.getFileSystem()), context);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            LoggerFactory.getLogger(getClass()).debug("{} failed", getName(), e);
            throw new CommandFailure("", e);
        }
    }
}

package org.toroa.cli;

import java.io.IOException;
import picocli.CommandLine.Mixin;

/** A command whose one argument names a project. */
abstract class ProjectCommand extends ServerCommand {
    @Mixin
    private ProjectName project = new ProjectName();

    abstract int run(String name) throws IOException;

    @Override
    final int run() throws IOException {
        return run(project.only());
    }
}

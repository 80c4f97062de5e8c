package org.toroa.cli;

import picocli.CommandLine.Option;

/** A command that acts on one of a project's results. */
abstract class RevisionCommand extends ProjectCommand {
    @Option(
            names = "--revision",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "Default: the newest that has a result.")
    long revision;
}

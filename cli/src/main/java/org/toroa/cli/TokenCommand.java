package org.toroa.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.toroa.ingest.settings.SettingsReader;
import org.toroa.models.finding.BadInputException;
import org.toroa.models.finding.Words;
import org.toroa.models.project.Agencies;
import org.toroa.models.table.Spelling;
import org.toroa.platform.identity.Role;
import org.toroa.platform.identity.SigningKeys;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "token",
        header = "Make a token for an agency, a reader or an administrator.",
        description =
                "Prints a signed token. The first one also makes the key pair: give the server DIR/public-keys.json,"
                        + " and keep DIR/signing-key.json to yourself.",
        footer = "%nExample:%n  toroa token --keys keys --agency NZL --role submitter > nzl.token")
final class TokenCommand implements Callable<Integer> {
    private static final int MOST_DAYS = 3660;

    @Option(names = "--keys", required = true, paramLabel = "DIR", description = "Holds the key pair.")
    private Path keys = Path.of("");

    @Option(
            names = "--role",
            required = true,
            split = ",",
            paramLabel = "ROLE",
            description = "reader, submitter, administrator or operator. May be repeated.")
    private List<String> roles = new ArrayList<>();

    @Option(names = "--agency", paramLabel = "NAME", description = "Whose fishery groups a submitter writes and sees.")
    private String agency = "";

    @Option(
            names = "--project",
            paramLabel = "NAME",
            description = "The one project in which the roles hold. Default: all.")
    private @Nullable String project;

    @Option(
            names = "--subject",
            paramLabel = "NAME",
            description = "Who holds it, for the record. Default: the agency or role.")
    private @Nullable String subject;

    @Option(names = "--days", paramLabel = "N", description = "How long it lasts. Default: 90.")
    private int days = 90;

    @Override
    public Integer call() throws IOException {
        List<String> grants = roles.stream().map(this::grant).toList();
        String holder = subject != null ? subject : agency.isEmpty() ? roles.get(0) : agency;
        require(agency.isEmpty() || Agencies.isName(agency), "--agency", agency, "Give " + Agencies.NAME_RULE + ".");
        require(SettingsReader.isName(holder), "--subject", holder, "Give one line of 1 to 100 characters.");
        require(days >= 1 && days <= MOST_DAYS, "--days", Integer.toString(days), "Give 1 to " + MOST_DAYS + ".");
        if (agency.isEmpty() && grants.stream().anyMatch(grant -> grant.startsWith(Role.SUBMITTER.toString()))) {
            throw BadInputException.about("--agency", "A submitter writes for an agency.", "Name it.");
        }
        boolean first = !Files.exists(keys.resolve(SigningKeys.SIGNING_KEY));
        SigningKeys pair;
        try {
            pair = SigningKeys.openOrCreate(keys);
        } catch (IOException e) {
            throw BadInputException.about(
                    keys,
                    "The keys cannot be read or made: " + e.getMessage() + ".",
                    "Name the folder in which toroa token made them, or a new one.");
        }
        String id = UUID.randomUUID().toString();
        Terminal.result(
                (pair.sign(holder, agency, grants, Duration.ofDays(days), id) + "\n").getBytes(StandardCharsets.UTF_8));
        if (first) {
            Terminal.say("Made a new key pair. Start the server with --keys " + pair.publicKeysFile() + ".");
        }
        Terminal.say("Token " + id + " makes " + holder + " " + Words.all(grants) + " for " + Words.count(days, "day")
                + ".");
        return ExitStatus.DONE;
    }

    private String grant(String given) {
        String name = given.replaceFirst(":.*", "");
        String scope = given.contains(":") ? given.substring(name.length() + 1) : project;
        Role role = Spelling.find(Role.class, name.equals("admin") ? Role.ADMINISTRATOR.toString() : name)
                .orElseThrow(() -> BadInputException.about(
                        "--role",
                        Words.quote(given) + " is not a role.",
                        "Give " + Words.either(Spelling.all(Role.class)) + "."));
        require(
                scope == null || SettingsReader.isName(scope),
                "--project",
                String.valueOf(scope),
                "Give a project's name.");
        return scope == null ? role.toString() : role + ":" + scope;
    }

    private static void require(boolean sound, String option, String value, String mend) {
        if (!sound) {
            throw BadInputException.about(option, "It cannot be " + Words.quote(value) + ".", mend);
        }
    }
}

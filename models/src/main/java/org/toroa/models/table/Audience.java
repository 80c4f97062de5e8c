package org.toroa.models.table;

import org.apiguardian.api.API;

/** Who may read a table on a server. The project's administrator may read them all. */
@API(status = API.Status.INTERNAL)
public enum Audience {
    /** Every member of the project. */
    MEMBERS,
    /** Each agency, for the rows whose {@code fishery_group} it owns. */
    OWN_FISHERY_GROUPS,
    /** Each agency, for the rows whose {@code file} is its own or the project's. */
    OWN_FILES,
    /** Members get a version that is made for them. */
    MEMBERS_VERSION,
    /** No one else. */
    ADMINISTRATOR
}

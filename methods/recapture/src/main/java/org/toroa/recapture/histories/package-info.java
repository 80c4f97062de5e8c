/** Joins a project's files into one set of histories, and checks it. */
@API(status = API.Status.INTERNAL)
package org.toroa.recapture.histories;

import org.apiguardian.api.API;

/** The tables and chapters of a capture-recapture analysis. */
@API(status = API.Status.INTERNAL)
package org.toroa.recapture.results;

import org.apiguardian.api.API;

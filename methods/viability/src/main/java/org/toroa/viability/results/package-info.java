/** The tables and chapters of a viability analysis. */
@API(status = API.Status.INTERNAL)
package org.toroa.viability.results;

import org.apiguardian.api.API;

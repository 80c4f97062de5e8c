/** The tables and chapter of a comparison of actions. */
@API(status = API.Status.INTERNAL)
package org.toroa.viability.management;

import org.apiguardian.api.API;

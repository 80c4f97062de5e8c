/** The methods viability and management. Their equations are in the packages that the first release gave them. */
@API(status = API.Status.INTERNAL)
package org.toroa.viability;

import org.apiguardian.api.API;

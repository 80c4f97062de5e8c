/** What the forwarders share. Nothing outside this module may use it. */
@API(status = API.Status.INTERNAL)
package org.toroa.compat;

import org.apiguardian.api.API;

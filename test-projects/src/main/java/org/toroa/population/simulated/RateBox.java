package org.toroa.population.simulated;

import java.util.Arrays;
import java.util.List;

/** A row of Table S1.3 of Michael 2017, as printed but for its bycatch rate. Its limits are the centres of cells. */
record RateBox(
        String fleet,
        int month1,
        int year1,
        int month2,
        int year2,
        double south,
        double north,
        double west,
        double east,
        double multiplier) {
    static final List<RateBox> ALL = """
            Japanese 5 1988 6 1988 -42.5 -42.5 142.5 142.5 4.14E-03
            Japanese 4 1992 3 1993 -32.5 -47.5 112.5 152.5 4.19E-03
            Japanese 4 1993 3 1994 -32.5 -47.5 112.5 152.5 4.19E-03
            Japanese 4 1994 3 1995 -32.5 -47.5 112.5 152.5 4.19E-03
            Japanese 1 1998 12 2005 -37.5 -32.5 17.5 27.5 2.51E-05
            Pelagic 10 2003 9 2004 -52.5 -27.5 162.5 187.5 1.88E-04
            Pelagic 10 2005 9 2006 -52.5 -27.5 162.5 187.5 1.88E-04
            Pelagic 10 2006 9 2007 -52.5 -27.5 162.5 187.5 1.88E-04
            Pelagic 1 2007 12 2007 -42.5 -32.5 7.5 32.5 2.20E-05
            Pelagic 1 2008 12 2008 -42.5 -32.5 7.5 32.5 2.20E-05
            Demersal 11 1994 4 1995 -47.5 -47.5 67.5 67.5 4.33E-03
            Demersal 11 1995 4 1996 -47.5 -47.5 67.5 67.5 4.33E-03
            Demersal 3 1996 7 1996 -57.5 -52.5 317.5 327.5 3.48E-03
            Demersal 11 1996 4 1997 -47.5 -47.5 67.5 67.5 4.33E-03
            Demersal 3 1997 4 1997 -57.5 -52.5 317.5 327.5 3.48E-03
            Demersal 5 1997 8 1997 -57.5 -52.5 317.5 327.5 3.48E-03
            Demersal 4 1998 4 1998 -57.5 -52.5 317.5 327.5 3.48E-03
            Demersal 5 1999 7 1999 -57.5 -52.5 317.5 327.5 3.48E-03
            Demersal 9 2001 4 2002 -47.5 -47.5 62.5 72.5 4.33E-03
            Demersal 9 2002 4 2003 -47.5 -47.5 62.5 72.5 4.33E-03
            Illegal 9 1995 4 1996 -57.5 -52.5 317.5 327.5 8.71E-04
            Trawl 4 2004 9 2004 -37.5 -32.5 17.5 27.5 2.51E-05
            Trawl 10 2004 3 2005 -37.5 -32.5 17.5 27.5 2.51E-05
            Trawl 4 2005 9 2005 -37.5 -32.5 17.5 27.5 2.51E-05
            Trawl 10 2005 12 2005 -37.5 -32.5 17.5 27.5 2.51E-05
            Trawl 1 2006 12 2006 -37.5 -32.5 17.5 27.5 2.51E-05
            Trawl 1 2007 12 2007 -37.5 -32.5 17.5 27.5 2.51E-05
            Trawl 1 2008 12 2008 -37.5 -32.5 17.5 27.5 2.51E-05
            Trawl 1 2009 12 2009 -37.5 -32.5 17.5 27.5 2.51E-05
            Trawl 1 2010 12 2010 -37.5 -32.5 17.5 27.5 2.51E-05
            Trawl 1 2011 12 2011 -37.5 -32.5 17.5 27.5 2.51E-05
            """.lines().map(RateBox::parse).toList();

    private static RateBox parse(String line) {
        String[] cells = line.split(" ", -1);
        double[] n =
                Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
        return new RateBox(cells[0], (int) n[0], (int) n[1], (int) n[2], (int) n[3], n[4], n[5], n[6], n[7], n[8]);
    }

    boolean contains(Cell cell) {
        double lon = (cell.lon() + 360) % 360;
        return cell.lat() >= Math.min(south, north)
                && cell.lat() <= Math.max(south, north)
                && lon >= west
                && lon <= east;
    }
}

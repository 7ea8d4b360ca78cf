"""An invented test. 2 Mg/h and 15,000 dscm/h make 1 mg/dscm 0.015 kg/h, or 0.0075 kg/Mg."""

HEAD = "Parameter,Units,Run 1,Run 2,Run 3\n"
FEED = "Sludge feed,dry Mg/hr,2.00,2.00,2.00\n"
FLOW = "Flow,dscm/min,250,250,250\n"
OXYGEN = "O2,%,13.95,13.95,13.95\n"  # halfway from 7 % to air, so corrected values are double
TOP = f"Scrubber outlet\n{HEAD}{FEED}{FLOW}"
LEAD = "Lead,mg/dscm,10.0,12.0,14.0\n"
ROWS = FEED + FLOW + LEAD
LONG = "pollutant,run,location,value,unit,feed (dry Mg/h),flow (dscm/min)"


def expected(pollutant="lead", location="outlet", times=1):
    return {
        (pollutant, location, run): times * mg * 0.0075
        for run, mg in zip("123", (10, 12, 14), strict=True)
    }

# Run 1 (Figure 10) of W. R. Niessen, Air Emissions from Multiple Hearth Sludge Incineration.
# Values marked "ours" are not in the paper. docs/how-to/furnace.md lists every input.
sludge:
  wet_feed_lb_per_h: 16000
  solids_percent: 25
  volatile_percent_of_dry: 70
  heating_value_Btu_per_lb_volatile: 10000
  nitrogen_percent_of_dry: 2
  sulfur_percent_of_dry: 0.5
  carbon_percent_of_volatile: 53     # ours: a typical sludge
  hydrogen_percent_of_volatile: 8.3  # ours: a typical sludge
  temperature_F: 60                  # ours: as the air
  metals_mg_per_kg_dry:
    arsenic: 1.24
    beryllium: 0.4
    cadmium: 1.84
    chromium: 0.2
    copper: 1
    lead: 15.2
    mercury: 0.44
    nickel: 8
    zinc: 5
furnace:
  excess_air_percent: 100
  top_hearth_temperature_F: 850
  hearth_solids_percent: 47
  ash_temperature_F: 350
  heat_loss_percent: 0               # ours: the paper lists no loss
fuel:
  kind: gas
  excess_air_percent: 20             # ours
boiler:
  exit_temperature_F: 450
scrubber:
  dust_efficiency_percent: 95.7
subcooler:
  exit_temperature_F: 110
stack:
  height_ft: 84
  diameter_ft: 3.41
building:
  height_ft: 70
  length_ft: 215
  width_ft: 150
weather:
  ambient_temperature_F: 60
  stability_classes: [D]
  wind_speeds_m_per_s: [1, 2, 4, 6, 8, 10, 15, 20, 25, 30]
health:
  hexavalent_percent_of_chromium: 1
  tcdd_percent_of_dioxins: 1.5
relationships:
  coefficients: published

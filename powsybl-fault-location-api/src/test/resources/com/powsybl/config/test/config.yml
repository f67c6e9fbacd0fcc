fault-location:
  default-impl-name: Second

fault-location-default-parameters:
  method: TWO_END

@import com.powsybl.faultlocation.tools.internal.report.MeasuredLines
@param MeasuredLines lines
!{var accuracies = lines.accuracies(); var throughFaults = lines.throughFaults(); var remarks = lines.remarks();}
@if(accuracies.isPresent())
    <p>The accuracy of readings that state none was learned from the lines' residuals. ${accuracies.get()}</p>
@endif
@if(throughFaults.isPresent())
    <h3>Lines measured by through faults</h3>
    <p>Impedances are those of the equivalent pi, measured ± σ. The residual factor k0 is (Z0 − Z1) / 3 Z1.</p>
    @template.table(throughFaults.get())
@endif
@if(remarks.isPresent())
    <h3>Remarks on the measured lines</h3>
    @template.table(remarks.get())
@endif

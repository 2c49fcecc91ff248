using ChipSdk.Generator.Reading.Chips;
using static ChipSdk.Generator.Emitting.SdkText;

namespace ChipSdk.Generator.Emitting.Chips;

/// <summary>Writes what depends on a chip's kind of bus: its constructor, and the bus in its description.</summary>
internal static class BusEmitter
{
    public static void WriteConstructor(CodeWriter code, ChipModel chip)
    {
        code.Line();
        code.Doc("summary", "Connects to one chip. Nothing is sent yet.");
        if (chip.Bus.Wires is I2cWiresModel i2c)
        {
            string addresses = Quantities.SpellAddresses(i2c.FirstAddress, i2c.LastAddress).Replace("-", " to ");
            code.Param("device", $"The chip's I2C device, at {addresses}. It stays yours to dispose.");
            code.Line($"public {TypeDeclaration.Escape(chip.Name)}(global::System.Device.I2c.I2cDevice device) =>");
            code.Line($"    _link = {Services}.ChipLink.OnI2c(Description, device);");
            return;
        }

        code.Param("bus", "The bus that the chip is on. It stays yours to dispose.");
        code.Param("chip", "Which of the bus's select outputs is the chip's, from 0.");
        code.Line($"public {TypeDeclaration.Escape(chip.Name)}({Sdk}.SerialBus bus, int chip = 0) =>");
        code.Line($"    _link = {Services}.ChipLink.OnSerialBus(Description, bus, chip);");
    }

    public static void WriteDescription(CodeWriter code, ChipModel chip)
    {
        BusModel bus = chip.Bus;
        code.Open($"Bus = new {Services}.{CSharpText.Capitalised(bus.Kind)}BusDescription");
        WriteFraming(code, bus.Framing, chip.LowWordFirst);
        WriteWires(code, bus.Wires);
        code.Line($"PowerOnDelay = {bus.PowerOnDelay},");
        code.Close("},");
    }

    public static void WritePointers(CodeWriter code, BitPattern write, BitPattern? read)
    {
        code.Line($"WritePointer = {Pattern(write)},");
        code.LineIf(read is not null, $"ReadPointer = {Pattern(read ?? write)},");
        code.Line($"AddressBits = {write.AddressBits},");
    }

    private static void WriteFraming(CodeWriter code, FramingModel framing, bool lowWordFirst)
    {
        if (framing is IdFramingModel ids)
        {
            code.Line($"CommandId = {Code(ids.CommandId)},");
            code.Line($"WriteId = {Code(ids.Write)},");
            code.Line($"ReadId = {(ids.Read is null ? "null" : Code(ids.Read))},");
            code.Line($"CommandBits = {ids.CommandBits},");
            code.Line($"AddressBits = {ids.AddressBits},");
        }
        else if (framing is ByteFramingModel bytes)
        {
            WritePointers(code, bytes.Write, bytes.Read);
            code.LineIf(lowWordFirst, $"WordOrder = {Sdk}.WordOrder.LowFirst,");
            code.LineIf(bytes.DummyBytes > 0, $"DummyBytes = {bytes.DummyBytes},");
        }
    }

    private static void WriteWires(CodeWriter code, WiresModel wires)
    {
        if (wires is SelectWiresModel select)
        {
            code.LineIf(select.LsbFirst, $"BitOrder = {Sdk}.BitOrder.LsbFirst,");
            code.LineIf(select.SeparateDataOut, "SeparateDataOut = true,");
            code.Open("Timing = new()");
            foreach (string key in TimingModel.Keys.Concat(TimingModel.ByteKeys))
            {
                code.LineIf(select.Timing[key] > 0, $"{CSharpText.Capitalised(key)} = {select.Timing[key]},");
            }

            code.Close("},");
        }
        else if (wires is I2cWiresModel i2c)
        {
            code.Line($"FirstAddress = 0x{i2c.FirstAddress:X2},");
            code.Line($"LastAddress = 0x{i2c.LastAddress:X2},");
            code.Line($"MaxClock = {i2c.MaxClock},");
        }
    }
}
